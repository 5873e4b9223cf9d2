package org.flowshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.stream.Stream;

/** One call of the command, in this process. */
record Call(int status, String out, String err) {
    static Call of(Object... arguments) {
        return with(new Interruption(), false, arguments);
    }

    static Call with(Interruption interruption, boolean onTerminal, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, onTerminal);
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
}
