package org.flowshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** One call of the command, in this process. */
record Call(int status, String out, String err) {
    static Call of(Object... arguments) {
        return with(new Interruption(), 0, "", arguments);
    }

    /** With words that are split at spaces after the command and its file. */
    static Call flagged(String command, Object file, String flags) {
        return of(Stream.concat(Stream.of(command, file), Stream.of(flags.split(" ")))
                .toArray());
    }

    static Call with(Interruption interruption, int columns, String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, columns);
        int status = new Fshop(terminal, interruption)
                .run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    JsonObject json() {
        assertThat(status).as(err).isZero();
        return JsonParser.parseString(out).getAsJsonObject();
    }

    JsonObject best() {
        return json().getAsJsonArray("solutions").get(0).getAsJsonObject();
    }

    int score() {
        return best().get("score").getAsInt();
    }
}
