namespace Goodfit;

/// <summary>A test of the normal shape, computed from the sample's <see cref="StandardScores"/>.</summary>
internal abstract class NormalityStatistic(string id, string description, int leastCount, Tail tail = Tail.Upper)
    : ShapeStatistic(NormalKernel.Instance, id, description, leastCount, tail);
