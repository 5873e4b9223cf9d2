package org.flowshop.io.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * Corrections to how a file is read. Whatever is left empty is inferred.
 *
 * @param header whether the first row of the table holds names
 * @param names whether a column holds the jobs' names
 * @param sizeLine whether the first numbers are the counts of jobs and machines
 * @param unit the unit of plain numbers, to which times with a unit of their own are converted
 * @param ignoredColumns by name, or by number from 1
 * @param machineColumns columns that are machines whatever their names suggest
 */
public record ReadOptions(
        Optional<JobsIn> jobsIn,
        Optional<Boolean> header,
        Optional<Boolean> names,
        Optional<Boolean> sizeLine,
        Optional<Charset> encoding,
        Optional<Separator> separator,
        Optional<DecimalMark> decimalMark,
        Optional<Unit> unit,
        List<String> ignoredColumns,
        List<String> machineColumns,
        Dates dates) {
    public static final ReadOptions INFERRED = new ReadOptions(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            List.of(),
            Dates.UNKNOWN);

    /** Which way jobs run in a table. */
    public enum JobsIn {
        ROWS,
        COLUMNS
    }

    /** What stands between the cells of a text file. Where several fit, the first is taken. */
    public enum Separator {
        TAB('\t'),
        SEMICOLON(';'),
        BAR('|'),
        COMMA(','),
        /** Any run of spaces and tabs. */
        SPACE(' ');

        private final char symbol;

        Separator(char symbol) {
            this.symbol = symbol;
        }

        char symbol() {
            return symbol;
        }
    }

    /** What stands before the decimals. The other of the two groups thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    public ReadOptions {
        ignoredColumns = List.copyOf(ignoredColumns);
        machineColumns = List.copyOf(machineColumns);
    }

    public ReadOptions withJobsIn(JobsIn value) {
        return with(Optional.of(value), decimalMark, unit, dates);
    }

    ReadOptions withDecimalMark(Optional<DecimalMark> value) {
        return with(jobsIn, value, unit, dates);
    }

    public ReadOptions withUnit(Optional<Unit> value) {
        return with(jobsIn, decimalMark, value, dates);
    }

    public ReadOptions withDates(Dates value) {
        return with(jobsIn, decimalMark, unit, value);
    }

    private ReadOptions with(Optional<JobsIn> way, Optional<DecimalMark> mark, Optional<Unit> plain, Dates calendar) {
        return new ReadOptions(
                way,
                header,
                names,
                sizeLine,
                encoding,
                separator,
                mark,
                plain,
                ignoredColumns,
                machineColumns,
                calendar);
    }
}
