namespace Xylem.Cli.Arguments;

/// <summary>An option of the command.</summary>
/// <param name="Name">The long name.</param>
/// <param name="ShortName">The short name, if it has one.</param>
/// <param name="ValueName">What the help calls its value, or null if it takes none.</param>
/// <param name="Description">Its line in the help, or null to leave it out.</param>
/// <param name="Apply">Takes the flag's values from the reader, and sets the options.</param>
internal sealed record Flag(
    string Name, string? ShortName, string? ValueName, string? Description, Action<Options, ArgumentReader> Apply);
