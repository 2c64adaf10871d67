using System.Collections;

namespace Calcbook.Kernel.Syntax;

/// <summary>A sequence that is made only once, and only as far as it has been read.</summary>
internal sealed class OnDemand<T>(IEnumerable<T> source) : IEnumerable<T>
{
    private readonly List<T> made = [];
    private IEnumerator<T>? rest = source.GetEnumerator();

    public IEnumerator<T> GetEnumerator()
    {
        for (var i = 0; i < made.Count || MakeNext(); i++)
        {
            yield return made[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private bool MakeNext()
    {
        if (rest is null || !rest.MoveNext())
        {
            rest = null;
            return false;
        }

        made.Add(rest.Current);
        return true;
    }
}
