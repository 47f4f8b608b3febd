using System.Text.RegularExpressions;
using Goodfit.Tests;
using Mono.Cecil;

namespace Goodfit.Cli.Tests.Architecture;

/// <summary>One use of a type or member, and the method or type that it stands in.</summary>
internal sealed record Use(MemberReference User, MemberReference Used)
{
    public TypeReference UsedType => Used as TypeReference ?? Used.DeclaringType;
}

/// <summary>A project's compiled code, traced back to the folders of its source.</summary>
internal sealed partial class CompiledProject : IDisposable
{
    private readonly string root;
    private readonly ModuleDefinition module;
    private readonly ILookup<string, string> declarations;

    /// <param name="name">The project's folder under src/.</param>
    /// <param name="example">Any type of it.</param>
    public CompiledProject(string name, Type example)
    {
        root = $"src/{name}/";
        module = ModuleDefinition.ReadModule(example.Assembly.Location, new ReaderParameters { ReadSymbols = true });
        declarations = Directory.GetFiles(Repository.PathOf(root), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => TypesIn(File.ReadAllText(file)).Select(type => (type, file)))
            .ToLookup(each => each.type, each => FolderOfFile(each.file));
    }

    public IEnumerable<Use> Uses => module.GetTypes().SelectMany(UsesIn);

    public void Dispose() => module.Dispose();

    /// <summary>
    /// The top folder that holds a method, or the folders that hold the parts of a type. There is none for what is generated or
    /// lies in another project, and the project's own folder is "".
    /// </summary>
    public IEnumerable<string> FoldersOf(MemberReference member)
    {
        var type = (member as TypeReference ?? member.DeclaringType).GetElementType();
        if (type.IsGenericParameter || type.Scope != module)
            return [];
        if ((member as MethodReference)?.Resolve()?.DebugInformation.SequencePoints is [var first, ..]
            && first.Document.Url.Replace('\\', '/').Contains(root, StringComparison.Ordinal))
        {
            return [FolderOfFile(first.Document.Url)];
        }
        while (type.DeclaringType is not null)
            type = type.DeclaringType;
        return declarations[type.FullName.Split('`')[0]];
    }

    private static IEnumerable<string> TypesIn(string source) =>
        Declaration().Matches(source).Select(type => $"{Namespace().Match(source).Groups[1]}.{type.Groups[1]}");

    private static IEnumerable<Use> UsesIn(TypeDefinition type)
    {
        TypeReference[] own = [type.BaseType, .. type.Interfaces.Select(each => each.InterfaceType)];
        var ofType = own.Concat(type.Fields.Select(field => field.FieldType)).SelectMany(Unfold);
        var ofMethods = type.Methods.SelectMany(method => UsedBy(method).Select(used => new Use(method, used)));
        return ofType.Select(used => new Use(type, used)).Concat(ofMethods);
    }

    private static IEnumerable<MemberReference> UsedBy(MethodDefinition method)
    {
        var operands = method.Body?.Instructions.Select(instruction => instruction.Operand).OfType<MemberReference>() ?? [];
        return operands.Concat(method.Parameters.Select(each => each.ParameterType)).Append(method.ReturnType).SelectMany(Unfold);
    }

    // With the type arguments: List<Family> uses Family.
    private static IEnumerable<MemberReference> Unfold(MemberReference member)
    {
        if (member is null)
            return [];
        IEnumerable<TypeReference> inner = member switch
        {
            IGenericInstance generic => generic.GenericArguments,
            TypeSpecification wrapper => [wrapper.ElementType],
            { DeclaringType: GenericInstanceType owner } => owner.GenericArguments,
            _ => [],
        };
        return inner.SelectMany(Unfold).Append(member);
    }

    private string FolderOfFile(string path)
    {
        string[] parts = path.Replace('\\', '/').Split(root)[^1].Split('/');
        return parts.Length > 1 ? parts[0] : "";
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal) [a-z ]*(?:class|struct|record|interface|enum|delegate \S+) ([A-Z]\w*)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
