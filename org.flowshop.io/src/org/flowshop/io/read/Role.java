package org.flowshop.io.read;

/** What a column holds. */
public enum Role {
    NAME("job names"),
    /** The times of one machine. */
    MACHINE("times"),
    DUE("due dates"),
    RELEASE("release dates"),
    WEIGHT("weights (more is more urgent)"),
    QUANTITY("quantities, with times per piece"),
    VOLUME("volumes"),
    FAMILY("families"),
    /** In a table with a row per operation, the machine's name. */
    MACHINE_NAME("machine names"),
    /** In a table with a row per operation, its time. */
    TIME("times"),
    /** In a table with a row per operation, its place in the job's route. */
    STEP("the order of operations"),
    /** The unit of each row's times. */
    UNIT("units"),
    /** Due dates from the calendar, which cannot be used without the start of the schedule. */
    UNUSED_DUE("nothing, until a start is given"),
    LEFT_OUT("nothing");

    private final String meaning;

    Role(String meaning) {
        this.meaning = meaning;
    }

    /** In words for users. */
    public String meaning() {
        return meaning;
    }

    /** Whether it describes a job beyond its name and times. */
    boolean isAttribute() {
        return compareTo(DUE) >= 0 && compareTo(FAMILY) <= 0;
    }
}
