using Calcbook.Kernel;
using Calcbook.Kernel.Hosting;
using Calcbook.Kernel.Trail;

namespace Calcbook.Structures.Beams;

/// <summary>The bounds of a beam's effects when pattern loads and traffic are added to its own loads.</summary>
internal sealed record EnvelopeModel(BeamModel Beam, List<Load> Pattern, Traffic Traffic) : Model
{
    public const int Divisions = 20;

    private readonly List<Response> bySpan = Pattern.Count == 0 ? [] : [.. Beam.Structure.Spans.Select(span => Beam.Structure.Solve(Pattern.SelectMany(load => Within(load, span, Beam.Structure.Length))))];

    public override string Title => "an envelope";

    public override IReadOnlyList<string> Assumptions =>
        [.. new[] { "envelope_base", Pattern.Count > 0 ? "envelope_pattern" : null, Traffic.Lane != 0 ? "envelope_lane" : null, Traffic.Axles.Length > 0 ? "envelope_axles" : null }.OfType<string>()];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        .. Diagrams.Parts,
        .. Diagrams.Kinds.SelectMany(kind => new[]
        {
            Output.Part($"{kind.Symbol}_upper", kind.Unit, Diagrams.Upper(kind.Effect), $"Largest {kind.Word} at each place"),
            Output.Part($"{kind.Symbol}_lower", kind.Unit, Diagrams.Lower(kind.Effect), $"Smallest {kind.Word} at each place"),
        }),
        Output.Part("R_upper", "kN", Reactions.Select(bounds => bounds.Upper), "Largest reaction at each support"),
        Output.Part("R_lower", "kN", Reactions.Select(bounds => bounds.Lower), "Smallest reaction at each support"),
        Output.Part("M_support", "kNm", SupportMoments.Select(bounds => bounds.Lower), "Smallest moment at each support"),
    ];

    /// <summary>The work of finding the bounds at one place, in the kernel's steps.</summary>
    public double Cost => 2 + (Structure.Spans.Count / 4.0) + (Traffic.IsEmpty ? 0 : (Structure.Zones.Count() + 2) * (3 + Traffic.Axles.Length + (Math.Pow(Traffic.Axles.Length, 2) / 8)));

    public Structure Structure => Beam.Structure;

    public IEnumerable<double> Edges => bySpan.Append(Beam.Response).SelectMany(response => response.Pieces.Select(piece => piece.From)).Distinct();

    private Diagrams Diagrams => field ??= new Diagrams(Structure, Stations(Edges.Concat(Peaks())), BoundsAt);

    private List<Bounds> Reactions => field ??= [.. Structure.Nodes.Select((x, i) => !Structure.Supports[i].Bears ? new Bounds(0, 0) : Combine(
        response => response.Reaction(i), 1, Structure.Spans.Where(span => span.From == x || span.To == x).Select(span => new Dislocation(span.Index, x, span.From == x ? 1 : -1, 0))))];

    private IEnumerable<Bounds> SupportMoments => Structure.Nodes.Select(x => At(Effect.Moment, x, null));

    /// <summary>Without a side, the bounds of both sides together.</summary>
    public Bounds At(Effect effect, double x, bool? isLeft)
    {
        if (isLeft is { } side)
        {
            return BoundsAt(effect, new Station(Beam.Response.PieceAt(side ? x - Structure.Tolerance : x + Structure.Tolerance).Span, x, side));
        }

        var (left, right) = (At(effect, x, true), At(effect, x, false));
        return new Bounds(Math.Min(left.Lower, right.Lower), Math.Max(left.Upper, right.Upper));
    }

    public override IEnumerable<Grid> Tabulate(int digits) =>
    [
        .. LoadFunctions.Tabulate(Pattern, digits),
        .. Output.Table("axle_group", digits, new("a", "m", Traffic.Offsets), new("F", "kN", Traffic.Axles)),
        .. Output.Table("lane_load", digits, new Series("q", "kN/m", Traffic.Lane == 0 ? [] : [Traffic.Lane])),
        .. Output.Table("support_results", digits, Series.Counting(Reactions.Count), new("x", "m", Structure.Nodes),
            new("R_max", "kN", Reactions.Select(bounds => bounds.Upper)), new("R_min", "kN", Reactions.Select(bounds => bounds.Lower)),
            new("M_max", "kNm", SupportMoments.Select(bounds => bounds.Upper)), new("M_min", "kNm", SupportMoments.Select(bounds => bounds.Lower))),
        .. Diagrams.Tabulate(digits),
    ];

    // A load right on a support goes with the span to its right.
    private static IEnumerable<Load> Within(Load load, Span span, double length)
    {
        var (from, to) = (Math.Max(load.From, span.From), Math.Min(load.To, span.To));
        return load switch
        {
            PointLoad or MomentLoad => load.From >= span.From && (load.From < span.To || span.To == length) ? [load] : [],
            _ when to <= from => [],
            LineLoad line => [new LineLoad(from, to, line.At(from), line.At(to))],
            _ => [load with { From = from, To = to }],
        };
    }

    private List<Station> Stations(IEnumerable<double> places) => Diagrams.Stations(Structure, Divisions, places, x => bySpan.Append(Beam.Response).Any(response => response.StepsAt(x)));

    private IEnumerable<double> Peaks() =>
        from span in Stations(Edges).GroupBy(station => station.Span)
        from kind in Diagrams.Kinds
        from x in PeaksOf(kind.Effect, [.. span])
        select x;

    private IEnumerable<double> PeaksOf(Effect effect, List<Station> span)
    {
        var atStations = span.ConvertAll(station => BoundsAt(effect, station));
        IEnumerable<double> Of(Func<Bounds, double> height) => PeaksOf(station => height(BoundsAt(effect, station)), span, [.. atStations.Select(height)]);

        return Of(bounds => bounds.Upper).Concat(Of(bounds => -bounds.Lower));
    }

    // The peak of a bound lies between stations. It is sought on each side of the three highest crests in a span.
    private static IEnumerable<double> PeaksOf(Func<Station, double> height, List<Station> span, double[] heights)
    {
        var crests = Enumerable.Range(0, span.Count).Where(i => heights[i] >= heights[Math.Max(i - 1, 0)] && heights[i] >= heights[Math.Min(i + 1, span.Count - 1)]);
        foreach (var crest in crests.OrderByDescending(i => heights[i]).Take(3))
        {
            var here = span[crest].X;
            double HeightAt(double x) => height(span[crest] with { X = x });
            bool RisesTowards(double x) => HeightAt(here + (1e-4 * (x - here))) > heights[crest] + (1e-12 * Math.Abs(heights[crest]));

            foreach (var neighbour in new[] { span.FindLast(station => station.X < here), span.Find(station => station.X > here) })
            {
                if (neighbour is not null && RisesTowards(neighbour.X))
                {
                    yield return Numerics.Peak(Math.Min(here, neighbour.X), Math.Max(here, neighbour.X), HeightAt);
                }
            }
        }
    }

    private Bounds BoundsAt(Effect effect, Station station)
    {
        // A cut for shear stays just inside its span, so that an axle on a free end is beyond it.
        var span = Structure.Spans[station.Span];
        var margin = effect == Effect.Shear ? Structure.Tolerance / 10 : 0;
        var x = Math.Clamp(station.X, span.From + margin, span.To - margin);
        (Load Cause, double Scale) unit = effect switch
        {
            Effect.Moment => (new Dislocation(span.Index, x, 0, 1), span.Length),
            Effect.Shear => (new Dislocation(span.Index, x, 1, 0), 1),
            Effect.Deflection => (new PointLoad(x, 1), 0),
            _ => (new MomentLoad(x, 1), 0),
        };
        return Combine(response => response.At(effect, station.X, station.IsLeft), unit.Scale, [unit.Cause]);
    }

    // By reciprocity, the deflection under the unit cause is the influence line of the effect.
    private Bounds Combine(Func<Response, double> effect, double ordinate, IEnumerable<Load> unitCause)
    {
        var (lower, upper) = Traffic.IsEmpty ? new Bounds(0, 0) : Traffic.BoundsOn(Structure.Solve(unitCause));
        var (scale, own, shares) = (ordinate * Traffic.Weight(Structure.Length), effect(Beam.Response), bySpan.ConvertAll(response => effect(response)));
        return new Bounds(own + Numerics.Clean(lower, scale) + shares.Sum(share => Math.Min(share, 0)), own + Numerics.Clean(upper, scale) + shares.Sum(share => Math.Max(share, 0)));
    }
}
