namespace Calcbook.Structures.Beams;

/// <summary>An axle group and a lane load, placed on an influence line where they do most.</summary>
internal sealed record Traffic(double[] Axles, double[] Offsets, double Lane)
{
    public bool IsEmpty => Axles.Length == 0 && Lane == 0;

    public double Weight(double length) => Axles.Sum(Math.Abs) + (Math.Abs(Lane) * length);

    public Bounds BoundsOn(Response influence)
    {
        var (lower, upper) = (0.0, 0.0);
        foreach (var value in AxleEffects(influence, 1).Concat(AxleEffects(influence, -1)))
        {
            (lower, upper) = (Math.Min(lower, value), Math.Max(upper, value));
        }

        foreach (var piece in Lane == 0 ? [] : influence.Pieces)
        {
            var line = Cubic(piece);
            var (area, ends) = (line.Integral(0, Lane), line.SignChanges(piece.Length));
            for (var i = 1; i < ends.Count; i++)
            {
                var share = area.At(ends[i]) - area.At(ends[i - 1]);
                (lower, upper) = (lower + Math.Min(share, 0), upper + Math.Max(share, 0));
            }
        }

        return new Bounds(lower, upper);
    }

    // An influence line carries no line load, so its higher terms are zero.
    private static double[] Cubic(Piece piece) => piece[Effect.Deflection][..4];

    // Until some axle passes into another piece, the group's effect is one cubic in its position.
    private IEnumerable<double> AxleEffects(Response influence, int direction)
    {
        var length = influence.Pieces[^1].To;
        var positions = influence.Pieces.Select(piece => piece.From).Append(length).SelectMany(edge => Offsets.Select(offset => edge - (direction * offset))).Distinct().Order().ToList();
        for (var next = 1; next < positions.Count; next++)
        {
            var (from, to, sum) = (positions[next - 1], positions[next], new double[4]);
            for (var axle = 0; axle < Axles.Length; axle++)
            {
                var (start, middle) = (from + (direction * Offsets[axle]), ((from + to) / 2) + (direction * Offsets[axle]));
                if (middle >= 0 && middle <= length)
                {
                    var piece = influence.PieceAt(middle);
                    var line = Cubic(piece).From(start - piece.From);
                    for (var i = 0; i < sum.Length; i++)
                    {
                        sum[i] += Axles[axle] * line[i];
                    }
                }
            }

            foreach (var s in sum.Turns(to - from))
            {
                yield return sum.At(s);
            }
        }
    }
}
