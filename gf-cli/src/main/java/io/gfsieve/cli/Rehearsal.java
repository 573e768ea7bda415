package io.gfsieve.cli;

import io.gfsieve.cli.internal.command.Cli;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.Stop;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.channels.WritableByteChannel;
import java.util.List;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        WritableByteChannel out = new FileOutputStream(FileDescriptor.out).getChannel();
        Session session = new Session(System.in, out, System.err, "", List.of(), new Stop());
        for (String command : List.of(
                "count 3 15 --method sieve --progress",
                "count 2 29 --method sieve --threads 2",
                "count 251 3 --method sieve",
                "count 3 18 --method sieve",
                "list 2 30 --skip 3e7 --limit 1",
                "list 2 16 --primitive --method sieve --notation hex,poly",
                "list 7 6 --format json",
                "list 2 26",
                "list 2 8 --format csv",
                "find 2 64 --by sparse",
                "find 2^32 2 --by any",
                "find 2^64-2^32+1 8 --by random --seed 1",
                "list 3 8 --primitive --normal",
                "check 2 x^14+x+1",
                "check 2 0x11b 16,15,13,4 --format json",
                "map 2 0x11d 0x11b",
                "minpoly 2 --modulus 0x11b 3",
                "calc 2 --modulus 0x11b 0x57*0x83/x^9",
                "find 2 2..8 --by sparse",
                "field 2^4",
                "list --limit=1 2 8",
                "list --help")) {
            new Cli(session).run(command.split(" ", -1));
        }
        Main.main(new String[] {"list", "2", "8"});
    }
}
