package dev.farkas.cli;

import dev.farkas.problem.Problem;
import dev.farkas.solve.Result;
import java.io.IOException;

/** Prints how each file ended, for a person or for a program. A file is named as the user gave it. */
interface Report {
    static Report of(boolean json, Terminal terminal) throws IOException {
        return json ? new JsonReport(new JsonLines(terminal.out())) : new PlainReport(terminal);
    }

    void result(String file, Problem<?> problem, Result<?> result, Answer answer) throws IOException;

    void setback(String file, Setback setback) throws IOException;
}
