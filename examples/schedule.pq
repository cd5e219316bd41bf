// Power Query: sends the table named Schedule as one batch, and returns it with the results beside it.
// The table goes as CSV, so it is read as any schedule is: a heading may be `b (mm)`, and a cell `M40`.
// When Excel asks how to connect, choose Anonymous. Key is for a service that has API keys.
let
    Service = "http://127.0.0.1:8000",
    Key = "",
    Schedule = Excel.CurrentWorkbook(){[Name = "Schedule"]}[Content],
    // Numbers are written and read with the workbook's own decimal mark, so the service is told which.
    Mark = if Text.Contains(Text.From(0.5), ",") then "comma" else "point",
    Quoted = (cell) => if cell = null then "" else """" & Text.Replace(Text.From(cell), """", """""") & """",
    Lines = List.Transform(
        List.Combine({{Table.ColumnNames(Schedule)}, Table.ToRows(Schedule)}),
        (row) => Text.Combine(List.Transform(row, Quoted), ",")
    ),
    LineBreak = "#(cr,lf)",
    Body = Text.Combine(Lines, LineBreak),
    Request = [
        RelativePath = "batch/flexure/is1343",
        // Power Query shows no body of an error, so the service is asked to answer one as text.
        Query = [decimal = Mark, errors = "inline"],
        Headers = [#"Content-Type" = "text/csv; charset=utf-8", #"X-API-Key" = Key]
    ],
    Reply = Text.FromBinary(Web.Contents(Service, Request & [Content = Text.ToBinary(Body)])),
    Answered = if Text.StartsWith(Reply, "ERROR: ") then error Reply else Reply,
    Rows = Table.PromoteHeaders(Csv.Document(Answered, [Delimiter = ",", QuoteStyle = QuoteStyle.Csv])),
    AsNumber = (text) => if text = "" then null else Number.From(text),
    Results = Table.TransformColumns(Rows, {{"moment_capacity", AsNumber}})
in
    Results
