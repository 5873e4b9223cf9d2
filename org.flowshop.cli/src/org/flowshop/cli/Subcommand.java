package org.flowshop.cli;

import org.flowshop.io.InputException;

/** One of fshop's commands, with its arguments filled in. */
interface Subcommand {
    /** Gives the exit status. */
    int run(Fshop fshop) throws Failure, InputException;
}
