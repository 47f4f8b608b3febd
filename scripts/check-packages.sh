#!/usr/bin/env bash
# Packs the library, the toolkit and the tool, and uses each as a stranger would: outside the checkout, from the packages alone.
# Nothing of ours is left in the NuGet cache.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
fail() { echo "check-packages: $1" >&2; exit 1; }

cd "$root"
for project in src/Goodfit src/Goodfit.Toolkit src/Goodfit.Cli; do
  dotnet pack "$project" --output "$work/feed" --verbosity quiet --nologo
done
version=$(dotnet msbuild src/Goodfit -getProperty:Version)
cache=$(dotnet msbuild src/Goodfit -getProperty:NuGetPackageRoot)

cd "$work"

# Packing has put the dependencies in the usual cache, which serves here as a read-only source.
export NUGET_PACKAGES="$work/cache"
cat > nuget.config <<XML
<configuration>
  <packageSources><clear /><add key="built" value="feed" /><add key="cached" value="$cache" /></packageSources>
  <packageSourceMapping>
    <packageSource key="built"><package pattern="Goodfit*" /></packageSource>
    <packageSource key="cached"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
XML

echo "== The tool"
dotnet tool install Goodfit.Cli --tool-path tool --configfile nuget.config > /dev/null
[ "$(tool/goodfit --version)" = "$version" ] || fail "the tool does not report version $version"
mkdir -p examples/data
cp "$root/examples/data/ais.csv" examples/data
main_job=(test examples/data/ais.csv -c BMI --by sex -f sgn)
tool/goodfit "${main_job[@]}" | tee precompiled.txt
[ "$(grep -c '^Verdict:' precompiled.txt)" = 2 ] || fail "the main job did not give a verdict for each sex"

echo "== The portable tool"
unzip -q "feed/Goodfit.Cli.any.$version.nupkg" -d portable
dotnet portable/tools/*/any/goodfit.dll "${main_job[@]}" | diff precompiled.txt - || fail "the portable tool gives other results"

# Checks the contents of package $1, and builds the program on standard input against it into built/$1.
build_with() {
  mkdir "$1"
  cat > "$1/Program.cs"
  cat > "$1/Program.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <UseAppHost>false</UseAppHost>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="$1" Version="$version" /></ItemGroup>
</Project>
XML
  dotnet build "$1" --output "built/$1" --verbosity quiet --nologo --disable-build-servers
  [ -f "feed/$1.$version.snupkg" ] || fail "$1 has no symbols package"
  for file in README.md LICENSE 'lib/net10.0/*.xml'; do
    unzip -l "feed/$1.$version.nupkg" "$file" > /dev/null || fail "$1 lacks $file"
  done
}

echo "== The library"
build_with Goodfit <<'CS'
using Goodfit;

double[] data = Distribution.Parse("sgn(0,1,0.8,1.2)").Sample(200, seed: 1);
var result = GoodnessOfFit.Test(data, Family.Normal);
Console.WriteLine(result.Verdict);
return result.Rejected ? 0 : 1;
CS
dotnet built/Goodfit/Program.dll || fail "the library did not reject normality for skewed data"

echo "== The toolkit"
build_with Goodfit.Toolkit <<'CS'
using Goodfit;
using Goodfit.Toolkit;

using var file = File.OpenRead(args[0]);
var request = Request.Fit(Family.Gamma, new AnalysisOptions { Replicates = 199 }).With("column", "Fe");
var findings = new Runner().Run(request, Source.FromStream(file));
Console.Write(findings.ToJson());
File.WriteAllText("report.html", findings.ToReport().ToHtml());
CS
dotnet built/Goodfit.Toolkit/Program.dll examples/data/ais.csv > toolkit.json
tool/goodfit fit examples/data/ais.csv -c Fe -f gamma --replicates 199 --format json | diff toolkit.json - \
  || fail "the toolkit's JSON is not the tool's"
grep -q '<svg' report.html || fail "the toolkit's report has no figures"

echo "All three packages work."
