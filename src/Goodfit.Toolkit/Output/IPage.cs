namespace Goodfit.Toolkit.Output;

/// <summary>Where results for people are written: the terminal or a report. It escapes all that it is given.</summary>
internal interface IPage
{
    void Title(string title);

    void Heading(string text);

    void Paragraph(string text, string lead = "");

    /// <summary>A heading and a list, or nothing when the list is empty.</summary>
    void List(string heading, IReadOnlyCollection<string> items);

    void Table(Table table);

    /// <summary>Short remarks on the table above.</summary>
    void Lines(IEnumerable<string> lines);

    void Gap();
}
