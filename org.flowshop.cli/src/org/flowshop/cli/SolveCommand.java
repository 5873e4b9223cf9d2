package org.flowshop.cli;

import org.flowshop.io.InputException;
import org.flowshop.solver.Result;
import org.flowshop.solver.Run;
import org.flowshop.solver.Shop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Find the best schedule. Flags override the file's run.")
final class SolveCommand implements Subcommand {
    @Mixin
    Input input = new Input();

    @Mixin
    Scoring scoring = new Scoring();

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    Outputs outputs = new Outputs();

    @Override
    public int run(Fshop fshop) throws Failure, InputException {
        outputs.check(input.file);
        Input.Loaded loaded = input.load(fshop);
        Shop shop = scoring.shop(loaded.shop());
        Run run = search.run(fshop, input, loaded, scoring, shop);
        Result result = fshop.solver().solve(shop, run, SearchFlags.monitor(fshop));
        outputs.write(result, fshop.terminal());
        return 0;
    }
}
