using System.Runtime.InteropServices;

namespace Epi.Numerics;

/// <summary>
/// Sorts numbers of 0 or more, whose bits are in the same order as they are. On a million keys Array.Sort takes longer
/// than all the rest of a survival curve.
/// </summary>
internal static class RadixSort
{
    private const int Bits = 11,
        Buckets = 1 << Bits,
        Few = 2000;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort(double[] keys, int[] items)
    {
        if (keys.Length < Few)
        {
            Array.Sort(keys, items);
            return;
        }

        var from = MemoryMarshal.Cast<double, ulong>(keys.AsSpan());
        var to = GC.AllocateUninitializedArray<ulong>(keys.Length).AsSpan();
        var (itemsFrom, itemsTo, starts) = (items, GC.AllocateUninitializedArray<int>(keys.Length), new int[Buckets]);
        var varying = 0UL;

        // Clearing the sign makes −0 into 0.
        foreach (ref var key in from)
            varying |= (key &= long.MaxValue) ^ from[0];
        for (var shift = 0; shift < 64; shift += Bits)
        {
            if ((varying >> shift) % Buckets == 0)
                continue;
            Array.Clear(starts);
            foreach (var key in from)
                starts[(key >> shift) % Buckets]++;
            for (int bucket = 0, before = 0; bucket < Buckets; bucket++)
                (starts[bucket], before) = (before, before + starts[bucket]);
            for (var i = 0; i < from.Length; i++)
            {
                var at = starts[(from[i] >> shift) % Buckets]++;
                (to[at], itemsTo[at]) = (from[i], itemsFrom[i]);
            }

            var spare = from;
            from = to;
            to = spare;
            (itemsFrom, itemsTo) = (itemsTo, itemsFrom);
        }

        MemoryMarshal.Cast<ulong, double>(from).CopyTo(keys);
        itemsFrom.CopyTo(items, 0);
    }
}
