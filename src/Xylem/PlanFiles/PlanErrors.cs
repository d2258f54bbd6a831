namespace Xylem.PlanFiles;

/// <summary>The errors of plan files, for which no specification has a code.</summary>
internal static class PlanErrors
{
    private const string Namespace = "urn:xylem:errors";

    public static XylemException NoPlan(string cause, SourceLocation? place) =>
        Error("XYPL0001", $"this is not a plan file: {cause}", place);

    public static XylemException Newer(string cause, PlanElement element) => Error(
        "XYPL0002",
        $"the plan needs a newer release of Xylem: {cause}; upgrade, or save the plan again from its query",
        element.Location);

    public static XylemException Damaged(string cause, SourceLocation? place) =>
        Error("XYPL0003", $"the plan file is damaged: {cause}; save it again from its query", place);

    public static XylemException CannotSave(string cause) =>
        Error("XYPL0004", $"the plan cannot be saved: {cause}", null);

    private static XylemException Error(string code, string message, SourceLocation? place) =>
        new(new QName(Namespace, code, "xylem"), message) { Location = place };
}
