namespace Goodfit;

/// <summary>Critical values at n = ∞, from the tests' limit laws and no simulation.</summary>
internal static class LimitStudy
{
    /// <summary>The sample size that stands for infinity.</summary>
    public const int Count = int.MaxValue;

    /// <exception cref="InvalidInputException">No test of the design has a known limit.</exception>
    public static StudyRow Row(StudyDesign design)
    {
        var model = new Model(design.FamilyFor(design.Options.NullLaw), Count);
        double[] alphas = [.. design.Options.Alphas.Distinct()];
        var tests = StudyTests.Resolve(design, model).Shown;
        if (!tests.Any(test => HasKnownLimit(test, model)))
        {
            var others = Statistic.All.Where(test => test.Suits(model.Family) && HasKnownLimit(test, model)).ToList();
            string way = others.Count > 0 ? $"Choose from {Text.List(others.Select(test => test.Id))}, or use" : "Use";
            throw new InvalidInputException($"None of these tests of {model.Family} has a known limit. {way} a finite n.");
        }

        return new StudyRow(
            design.Block, design.FamilyName, model.Family.Estimator, null, design.Options.NullLaw?.ToString(), Count, alphas,
            [.. tests.Select(test => Entry(test, model, alphas))]);
    }

    private static bool HasKnownLimit(Statistic test, Model model) =>
        test.Tail == Tail.Upper && test.LimitScale(Count) == 1 && test.TrustsFormula(model);

    private static StudyEntry Entry(Statistic test, Model model, double[] alphas)
    {
        var entry = new StudyEntry(test.Id, test.Tail);
        if (!HasKnownLimit(test, model))
            return entry with { Skipped = "A test without a figure is two-sided, or has no known limit." };
        return entry with { Limits = [.. alphas.Select(CriticalValue)], Remark = test.LimitInWords };

        double CriticalValue(double alpha) =>
            StudyEntry.Portable(Roots.FirstWhere(x => test.FormulaPValue(x, model) <= alpha, 0, 1e6));
    }
}
