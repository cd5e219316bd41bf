"""The symbols that engineers know, for the names in a trace. `M_u` is M with the subscript u."""

from functools import lru_cache


def _table(text: str) -> dict[str, str]:
    return dict(entry.split("=") for entry in text.split())


_SYMBOLS = _table("""
    b=b h=h d=d e=e y=y bw=b_w df=D_f bb=b_b db=D_b dt=d_t dp=d_p dst=d_s dsc=d′ yf=y_f span=L at=x ramp=l_r
    cover=c_min area=A inertia=I y_top=y_t y_bottom=y_b z_top=Z_t z_bottom=Z_b z_top_required=Z_t,req
    z_bottom_required=Z_b,req kern_top=k_t kern_bottom=k_b efficiency=ρ radius_of_gyration=r first_moment=S
    web_width=b_v fibre_width=b_y fibre_depth=d_y inertia_product=I_xy inertia_lateral=I_yy x_centroid=x_c x=x
    shear_area_moment=S duct_depth=d_duct duct_diameter=⌀_duct duct_b=b_duct duct_h=h_duct duct_width=b_ducts
    steel_area=A_s steel_depth=d_s steel_modular_ratio=m modular_ratio=m zone_area=A_c zone_centroid=y_c
    zone_inertia=I_c above_area=A_above above_centroid=y_above ap=A_p apw=A_pw apf=A_pf ap_balanced=A_p,check ast=A_st
    asc=A_sc asv=A_sv asv_per_spacing=A_sv/s spacing=s_v legs=n stirrup_diameter=⌀_v bar_diameter=⌀ wire_diameter=⌀_p
    steel_min=A_min steel_provided=A_prov steel_percent=p fp=f_p fpy=f_py fpe=f_pe fpi=f_pi fpd=f_pd fpt=f_pt fpc=f_pc
    fcp=f_cp fce=f_ce fd=f_d fck=f_ck fcu=f_cu fc=f_c fci=f_ci fy=f_y fr=f_r ft=f_t ec=E_c eci=E_ci ep=E_p
    strength=f_k root_fc=f_root density=γ_c steel_stress=f_s force=P force_initial=P_i force_jacking=P_j
    force_total=ΣP force_decompression=P_0 vertical_prestress=f_v e_mid=e_mid e_end=e_end e_lateral=e_x slope=θ
    w_self=w_sw w_dead=w_d w_live=w_l w_total=w load_force=W load_at=a load_factor=γ_f moment=M
    moment_self_weight=M_sw moment_dead=M_d moment_live=M_l moment_sustained=M_sus moment_service=M_ser
    service_moment=M_ser moment_lateral=M_y net_moment=M_net net_moment_lateral=M_y,net moment_capacity=M_u
    moment_nominal=M_n moment_required=M_req moment_range=ΔM moment_transfer=M_0 prestress_moment=M_p
    cracking_moment=M_cr decompression_moment=M_dec cracking_load=w_cr decompression_load=w_dec m0=M_0 mcre=M_cre
    mmax=M_max m=M omega=ω rho_p=ρ_p gamma_p=γ_p beta1=β_1 phi=ϕ alpha=α beta=β stress_ratio=k_f depth_ratio=k_x
    span_ratio=λ prestress_ratio=k_pe yield_ratio=k_py initial_ratio=k_pi tendon_stress=f_pu neutral_axis=x_u
    block_depth=a block_area=A_req flange_force=C_f web_force=C_w flange_overrun=Δx tendon_force=T tension=T
    compression=C compression_depth=y_C balance=T/C lever_arm=z pressure_line=e_C curvature=κ parabola_depth=x_0
    depth=d number=No. kind=kind strain=ε prestrain=ε_0 concrete_strain=ε_c crushing_strain=ε_cu ultimate_strain=ε_lim
    net_tensile_strain=ε_t yield_strain=ε_y elastic_strain=ε_el proof_strain=ε_0.2 fracture_strain=ε_pu
    curve_strain=ε_curve curve_stress=f_curve stress=σ stress_top=σ_t stress_bottom=σ_b concrete_stress=f_cd
    elastic_stress=f_el proof_stress=f_0.2 tendon_area=A_p tendon_depth=d_p tendon_fpe=f_pe bar_area=A_s bar_depth=d_s
    bar_fy=f_y tendon_stress_rise=Δf_ps transfer_top=σ_t,tr transfer_bottom=σ_b,tr sustained_top=σ_t,sus
    sustained_bottom=σ_b,sus service_top=σ_t,ser service_bottom=σ_b,ser uncracked_bottom=σ_b,class class_u_limit=f_U
    class_t_limit=f_T gradient=g member_type=Type limit_transfer_compression=f_ct limit_transfer_tension=f_tt
    limit_service_compression=f_cw limit_service_tension=f_tw limit_sustained_compression=f_cs
    transfer_tension_demand=σ_tens,tr transfer_tension_capacity=σ_comp,tr service_tension_demand=σ_tens,ser
    service_tension_capacity=σ_comp,ser transfer_tension_end_demand=σ_tens,tr,end
    transfer_tension_end_capacity=σ_comp,tr,end service_tension_end_demand=σ_tens,ser,end
    service_tension_end_capacity=σ_comp,ser,end shear=V shear_design=V_u net_shear=V_net shear_dead=V_d
    shear_limit=V_max vp=V_p vco=V_co vcr=V_cr vc=V_c vcw=V_cw vci=V_ci vi=V_i vs=V_s tau_c=τ_c shear_stress=τ
    shear_stress_limit=τ_max direct_stress=σ_x vertical_stress=σ_y transverse_stress=σ_y centre=σ_m radius=R
    principal_max=σ_1 principal_min=σ_2 principal_tension=σ_1 angle=α tension_reduction=Δσ_1 balancing_force=P_bal
    rigidity=EI stiffness_ratio=k_I share=s e_moment=S_e axis_cracked=x_cr due_to_prestress=δ_pi
    due_to_final_prestress=δ_pe due_to_self_weight=δ_sw due_to_dead=δ_d due_to_live=δ_l at_transfer=δ_tr
    short_term=δ_st long_term=δ_lt long_term_loads_only=δ_lt,loads long_term_average_force=δ_lt,mean
    levelling_udl=w_level levelling_point_load=W_level sag_limit=δ_lim finishes_limit=δ_fin,lim after_finishes=δ_fin
    camber=δ_up camber_limit=δ_up,lim deflection_at_transfer=δ_tr deflection_short_term=δ_st deflection_long_term=δ_lt
    anchor=No. anchor_force=P_k anchor_plate_b=b_p anchor_plate_h=h_p anchor_diameter=⌀_a anchor_duct_diameter=⌀_a,d
    anchor_depth=d_a anchor_x=x_a block_b=b_block plate_side=a_p plate_area=A_pun bearing_area=A_br spread=k_br
    bearing_stress=f_br bearing_limit=f_br,lim prism_h=h_o prism_b=b_o prism_side=a_o ratio=r stress_factor=k
    zero_stress_at=x_0 max_stress_at=x_max max_stress=f_v,max average_stress=f_c bursting_force=F_bst
    bursting_ratio=k_bst bar_count=n_bars zone_start=x_from zone_end=x_to load_near=q_0 load_far=q_h plane_depth=y
    plane=y plane_moment=M plane_shear=V spalling_stress=f_sp friction=μ wobble=k draw_in=Δ_s tendon_count=n_t
    bed_length=L_bed age_at_transfer=t creep=φ shrinkage=ε_sh relaxation=f_rel transmission_length=l_t
    transmitted=k_tr station_count=n_st jacking_stress=f_pj jack_reach=l_j jack_distance=x_j angle_turned=α
    draw_in_area=A_Δ mirror_area=A_mirror mirror_level=f_mirror set_length=l_set stress_locked=f_pa
    stress_mean=f_p,mean e_squared_mean=e²_mean moment_e_mean=Me_mean loss=Δf loss_ratio=η kern=k start=x_from
    diameter=⌀ void_depth=d_void void_diameter=⌀_void void_count=n_void void_pitch=s_void fpb=f_pb age=t
    end=x_to governing_demand=Demand governing_capacity=Capacity governing_at=x_gov utilisation=U
""")

_BY_STANDARD = {
    "BS": _table("fp=f_pu ap=A_ps tendon_stress=f_pb neutral_axis=x tau_c=v_c shear_stress=v shear_stress_limit=v_max"),
    "ACI": _table(
        "fp=f_pu ap=A_ps d=d_p dp=d_v fc=f′_c fci=f′_ci fpe=f_se tendon_stress=f_ps neutral_axis=c "
        "moment_capacity=ϕM_n asv=A_v asv_per_spacing=A_v/s spacing=s df=h_f"
    ),
}
_SHORT = {
    "self": "sw", "weight": "", "flange": "fl", "cracked": "cr", "transfer": "tr", "service": "ser", "sustained": "sus",
    "compression": "comp", "tension": "tens", "bottom": "b", "top": "t", "unstressed": "0", "uncracked": "uncr",
    "critical": "crit", "direct": "dir", "corrected": "corr",
}  # fmt: skip


@lru_cache(maxsize=4096)
def notation(name: str, standard: str) -> tuple[str, str]:
    """A name's letter and subscript: those of its longest known start, with the rest in the subscript."""
    words, own = name.split("_"), _BY_STANDARD.get(standard.split(" ")[0], {})
    for count in range(len(words), 0, -1):
        start = "_".join(words[:count])
        if symbol := own.get(start) or _SYMBOLS.get(start):
            letter, _, subscript = symbol.partition("_")
            return letter, ",".join(part for part in (subscript, *(_SHORT.get(w, w) for w in words[count:])) if part)
    return name, ""
