namespace Calcbook.Tests.Reports;

public class SlabBridgeTests() : ReferenceCalculationTests(Bridge, figures: 147, leastRedone: 110)
{
    private static readonly ReferenceCalculation Bridge = new("slab-bridge");

    [Fact]
    public void The_report_says_that_the_interior_spans_fail_until_they_do_not() =>
        Bridge.AssertWarnsUntilMended("The interior spans do not meet the deflection limit", "2 of 19 checks NOT OK.", "L_int=19 m");

    [Fact]
    public void Axial_tension_needs_its_own_factor()
    {
        Run.File(Bridge.Path, "N_Ed=-400 kN").Error("k_1_shear set from the national annex");

        var pulled = Run.File(Bridge.Path, "N_Ed=-400 kN", "k_1_shear=0.3").Clean();
        Near.Equal(560.9186862 - (0.3 * 0.5 * 686.25), pulled.In("shear.V_Rd_c", "kN"), 1e-9);
    }
}
