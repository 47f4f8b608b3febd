namespace Goodfit;

/// <summary>A study that has been checked and split into units, ready to run whole or in parts.</summary>
internal sealed class StudyPlan(StudyLayout layout, IReadOnlyList<Simulation> simulations)
{
    public StudyLayout Layout => layout;

    public IReadOnlyList<Simulation> Simulations => simulations;

    /// <exception cref="InvalidInputException">Some part of the study cannot be run.</exception>
    public static StudyPlan Create(StudyDesign design) => new StudyPlanner().Add(design).Finish();

    /// <summary>Runs everything, and keeps no tally longer than its cells need it.</summary>
    public StudyResult Run(ReplicateLoop loop)
    {
        var pilots = new PilotCache();
        double total = simulations.Sum(simulation => simulation.Work), done = 0;
        return StudyResult.From(layout, index =>
        {
            var simulation = simulations[index];
            var part = loop.Part(done / total, (done + simulation.Work) / total);
            done += simulation.Work;
            return simulation.Run(0, simulation.Samples, pilots, part);
        });
    }

    /// <summary>Runs some units, in the order of <see cref="StudyLayout.Units"/>, and hands over each as it finishes.</summary>
    public IEnumerable<(StudyUnit Unit, Tally Tally)> Run(IReadOnlyList<StudyUnit> units, ReplicateLoop loop)
    {
        var pilots = new PilotCache();
        double total = units.Sum(Work), done = 0;
        foreach (var unit in units)
        {
            var shape = layout.Simulations[unit.Simulation];
            var part = loop.Part(done / total, (done + Work(unit)) / total);
            done += Work(unit);
            var (first, end) = (shape.FirstSampleOf(unit.Part), shape.FirstSampleOf(unit.Part + 1));
            yield return (unit, simulations[unit.Simulation].Run(first, end, pilots, part));
        }
    }

    private double Work(StudyUnit unit) => simulations[unit.Simulation].Work / simulations[unit.Simulation].Units;
}
