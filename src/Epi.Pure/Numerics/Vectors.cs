using System.Numerics;

namespace Epi.Numerics;

/// <summary>A few loops over vectors. They are not worth the start-up time of System.Numerics.Tensors.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var (sums, i) = (Vector<double>.Zero, 0);
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
            sums += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
        var sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>Adds a multiple of one list to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTimes(Span<double> target, double factor, ReadOnlySpan<double> values)
    {
        var i = 0;
        for (; i <= target.Length - Vector<double>.Count; i += Vector<double>.Count)
            (new Vector<double>(target[i..]) + (factor * new Vector<double>(values[i..]))).CopyTo(target[i..]);
        for (; i < target.Length; i++)
            target[i] += factor * values[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> product)
    {
        var i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
            (new Vector<double>(a[i..]) * new Vector<double>(b[i..])).CopyTo(product[i..]);
        for (; i < a.Length; i++)
            product[i] = a[i] * b[i];
    }

    public static double[] Product(double[] a, double[] b)
    {
        var product = new double[a.Length];
        Multiply(a, b, product);
        return product;
    }

    /// <summary>a + factor × b.</summary>
    public static double[] Plus(double[] a, double factor, double[] b)
    {
        double[] sum = [.. a];
        AddTimes(sum, factor, b);
        return sum;
    }

    public static double[] Times(double factor, double[] values) => Plus(new double[values.Length], factor, values);

    /// <summary>All 0 but for one 1.</summary>
    public static double[] Unit(int length, int at)
    {
        var unit = new double[length];
        unit[at] = 1;
        return unit;
    }

    public static double[] Ones(int length)
    {
        var ones = GC.AllocateUninitializedArray<double>(length);
        Array.Fill(ones, 1);
        return ones;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T[] Pick<T>(T[] values, int[] places)
    {
        var picked = GC.AllocateUninitializedArray<T>(places.Length);
        for (var i = 0; i < places.Length; i++)
            picked[i] = values[places[i]];
        return picked;
    }
}
