namespace Xylem.Serialization;

/// <summary>Writes the brackets, commas and indentation of JSON.</summary>
internal sealed class JsonLayout(OutputBuffer output, bool indents)
{
    private int level;
    private bool isEmpty;

    public void Open(char bracket)
    {
        output.Write(bracket);
        level++;
        isEmpty = true;
    }

    public void BeginMember()
    {
        if (!isEmpty)
            output.Write(',');
        if (indents)
            output.WriteLine(level);
        isEmpty = false;
    }

    public void EndName() => output.Write(indents ? ": "u8 : ":"u8);

    public void Close(char bracket)
    {
        level--;
        if (indents && !isEmpty)
            output.WriteLine(level);
        output.Write(bracket);
        isEmpty = false;
    }
}
