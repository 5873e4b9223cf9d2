package org.flowshop.solver.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Edits of job orders in place. */
public final class Orders {
    private Orders() {}

    public static int[] identity(int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            order[i] = i;
        }
        return order;
    }

    public static int[] random(int size, RandomGenerator random) {
        int[] order = identity(size);
        shuffle(order, size, random);
        return order;
    }

    /** The jobs by rising key; equal keys keep the lower number first. */
    public static int[] sorted(int size, Comparator<Integer> rule) {
        return IntStream.range(0, size)
                .boxed()
                .sorted(rule)
                .mapToInt(job -> job)
                .toArray();
    }

    /** The same order in linear time, for keys that are not negative. */
    public static int[] byKey(int size, IntToDoubleFunction key) {
        RadixSorter pairs = new RadixSorter(size);
        for (int job = 0; job < size; job++) {
            pairs.add(Double.doubleToLongBits(key.applyAsDouble(job)), job);
        }
        pairs.sort();
        int[] order = new int[size];
        Arrays.setAll(order, place -> (int) pairs.value(place));
        return order;
    }

    public static void shuffle(int[] order, int size, RandomGenerator random) {
        for (int i = size - 1; i > 0; i--) {
            swap(order, i, random.nextInt(i + 1));
        }
    }

    public static void swap(int[] order, int a, int b) {
        int job = order[a];
        order[a] = order[b];
        order[b] = job;
    }

    /** Puts a job into an order of {@code size} jobs that has room for one more. */
    public static void insert(int[] order, int size, int position, int job) {
        System.arraycopy(order, position, order, position + 1, size - position);
        order[position] = job;
    }

    public static int remove(int[] order, int size, int position) {
        int job = order[position];
        System.arraycopy(order, position + 1, order, position, size - position - 1);
        return job;
    }

    /** Moves a job so that it stands at {@code to} afterwards. */
    public static void move(int[] order, int from, int to) {
        int job = order[from];
        if (from < to) {
            System.arraycopy(order, from + 1, order, from, to - from);
        } else {
            System.arraycopy(order, to, order, to + 1, from - to);
        }
        order[to] = job;
    }

    public static int positionOf(int[] order, int job) {
        int position = 0;
        while (order[position] != job) {
            position++;
        }
        return position;
    }

    public static int[][] copy(int[][] orders) {
        return perMachine(orders, orders.length);
    }

    /** A copy with an order of its own for each machine. */
    public static int[][] perMachine(int[][] orders, int machines) {
        int[][] copy = new int[machines][];
        for (int k = 0; k < machines; k++) {
            copy[k] = orders[orders.length > 1 ? k : 0].clone();
        }
        return copy;
    }
}
