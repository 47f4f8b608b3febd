using System.Buffers;
using System.Text;
using System.Text.Json;
using Goodfit.Toolkit;

namespace Goodfit.Web;

/// <summary>What the toolkit gives, as the JSON that site/protocol.d.ts describes. Text for the eye is escaped here.</summary>
internal static class Replies
{
    public static string Catalogue() => Reply(json =>
    {
        json.WriteString("version", Runner.Version);
        json.WriteObjects("families", Family.All, family =>
        {
            json.WriteString("name", family.Name);
            json.WriteString("kind", family.IsMultivariate ? "Multivariate" : family.Kind.ToString());
        });
    });

    public static string Of(Preview preview) => Reply(json =>
    {
        json.WriteObjects("columns", preview.Columns, column =>
        {
            json.WriteString("name", Shown(column.Name));
            json.WriteString("key", column.Key);
            json.WriteBoolean("isAnalysed", column.IsAnalysed);
            json.WriteStartArray("cells");
            foreach (string cell in column.Cells)
                json.WriteStringValue(Shown(cell));
            json.WriteEndArray();
        });
        json.WriteObjects("sheets", preview.Sheets, sheet =>
        {
            json.WriteString("name", Shown(sheet));
            json.WriteString("key", sheet);
        });
        json.WriteNumber("rowCount", preview.RowCount);
        json.WriteNotices(preview.Notices);
        if (preview.Refusal is { } refusal)
            json.WriteRefusal(refusal.Text, refusal.Remedies);
    });

    public static string Of(Findings findings, Report report, string command) => Reply(json =>
    {
        json.WriteString("html", report.ToHtml());
        json.WriteString("csv", findings.ToCsv());
        json.WriteString("command", command);
        json.WriteObjects("plots", report.ToSvg(), plot =>
        {
            json.WriteString("name", plot.Key);
            json.WriteString("svg", plot.Value);
        });
        json.WriteNotices(findings.Notices);
    });

    public static string Of(InvalidInputException refusal) => Reply(json => json.WriteRefusal(refusal.Message, refusal.Remedies));

    private static string Shown(string text) => UserText.Escape(UserText.Shorten(text));

    private static string Reply(Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private static void WriteNotices(this Utf8JsonWriter json, IEnumerable<Notice> notices) =>
        json.WriteObjects("notices", notices, notice => json.WriteNotice(notice.Text, notice.Remedies, notice.IsWarning));

    private static void WriteRefusal(this Utf8JsonWriter json, string text, IEnumerable<Remedy> remedies)
    {
        json.WriteStartObject("refusal");
        json.WriteNotice(text, remedies, isWarning: true);
        json.WriteEndObject();
    }

    private static void WriteNotice(this Utf8JsonWriter json, string text, IEnumerable<Remedy> remedies, bool isWarning)
    {
        json.WriteString("text", UserText.Escape(text));
        json.WriteBoolean("isWarning", isWarning);
        json.WriteObjects("remedies", remedies, remedy =>
        {
            json.WriteString("option", remedy.Option);
            json.WriteString("value", remedy.Value);
        });
    }
}
