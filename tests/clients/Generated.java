// The one annotation that the generated client needs and the generator's own jar lacks.
package javax.annotation;

public @interface Generated {
    String[] value();
    String date() default "";
    String comments() default "";
}
