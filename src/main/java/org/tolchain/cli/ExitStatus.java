package org.tolchain.cli;

import java.io.PrintWriter;
import java.util.function.IntSupplier;
import org.tolchain.io.text.FaultLog;
import org.tolchain.notice.BadInput;
import org.tolchain.process.UserData;

/** Turns whatever stops a command into one line and a status. */
public final class ExitStatus {
    static final int BAD_INPUT = 2;
    private static final int FAULT = 3;

    private ExitStatus() {}

    public static int of(PrintWriter err, IntSupplier command) {
        try {
            return command.getAsInt();
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return of(err, e);
        } finally {
            err.flush();
        }
    }

    static int of(PrintWriter err, Throwable stop) {
        if (stop instanceof BadInput) {
            err.println("tolchain: " + stop.getMessage());
            return BAD_INPUT;
        }
        if (stop instanceof OutOfMemoryError) {
            return of(err, BadInput.ofMemory());
        }
        err.println("tolchain: " + FaultLog.record(UserData.folder(), stop));
        return FAULT;
    }
}
