package io.gfsieve.cli.internal.input.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Interpreter;
import io.gfsieve.cli.internal.input.Item;
import io.gfsieve.cli.internal.input.LineRange;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Files damaged at random are read or refused, and never lose a polynomial in silence. */
class InputFuzzTest {
    private static final List<String> FILES = List.of(
            "Title\nname,width,poly\n\"a, b\",16,0x1021\nc,8,0x07\nTotal,3,4\n",
            "name   degree  polynomial\nAES    8       x^8 + x^4 + 1\n       8       285\n",
            "| bits | hex |\n| --- | --- |\n| 5 | `29` |\n\ntext\n",
            "width=8 poly=0x4d name=\"ONE\"\n- name: a\n  poly: 7\n",
            "/* c */\nint m[3] = { 0x11b, [8] = 0x11d,\n {.poly = 7} };  // bytes\n",
            "t := [\n[2,5,[1,0,1,0,0,1]],\n[5,2,[2,4,1]],\n('a', 7), 0];\n",
            "{\"order\":\"2\",\"rows\":[{\"poly\":[8,4,0],\"a\":{\"b\":\"\\u0031\"}},\n7]}\n{\"a\":[7,11],\"b\":\"0x13\"}\n",
            "f(a) {\n  poly = x^4 +\n  x \\\n + 1;\n  poly[] =\n {7, 11} + g(poly=7);\n}\npoly:\n  - 7\n#define poly 7\n",
            "# s a\nd s a m_i\n14 6 1 1 3\n",
            "CRC16 0x11021\n1. x^4 - x + 1 (a)\n700 9001\n283\t0x11b\n");

    private static final List<String> PIECES = List.of(
            "[ ] { } ( ) , ; : = | & \" ' ` # // /* */ \\ - + ^ x 0 7 0x poly width hex é \n \r \t \n\n".split(" "));

    /** No piece makes it, and no line with it is a title. */
    private static final String PLANTED = "0x1002b";

    private static String damaged(Random random) {
        StringBuilder file = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
        for (int edits = random.nextInt(6); edits > 0; edits--) {
            int at = random.nextInt(file.length() + 1);
            switch (random.nextInt(5)) {
                case 0 -> file.delete(at, Math.min(file.length(), at + 1 + random.nextInt(8)));
                case 1 -> file.insert(at, FILES.get(random.nextInt(FILES.size())));
                case 2 -> file.insert(at, ' ');
                default -> file.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return file.toString();
    }

    private static void fuzz(int rounds) throws IOException {
        Random random = new Random(rounds);
        String[] columns = {null, null, null, "1", "2", "poly"};
        Notation[] notations = {null, null, null, Notation.HEX, Notation.EXPONENTS};
        for (int round = 0; round < rounds; round++) {
            String column = columns[random.nextInt(columns.length)];
            Interpreter interpreter = new Interpreter(
                    Field.of(random.nextInt(4) == 0 ? 9 : 2),
                    notations[random.nextInt(notations.length)],
                    0,
                    null,
                    false);
            boolean planted = column == null && interpreter.notation() == null;
            String file = (planted ? "CRC " + PLANTED + "\n" : "") + damaged(random);
            List<Item> items = new ArrayList<>();
            try {
                new InputFile(interpreter, column, null, planted || round % 4 > 0 ? LineRange.ALL : new LineRange(2, 6))
                        .read(new ByteArrayInputStream(file.getBytes(UTF_8)), item -> {
                            items.add(item);
                            assertTrue(items.size() <= file.length(), file);
                        });
            } catch (IllegalArgumentException refusal) {
                assertTrue(
                        refusal instanceof UnreadableFile || refusal.getClass() == IllegalArgumentException.class,
                        file);
                continue;
            } catch (RuntimeException e) {
                fail(file, e);
            }
            long lines = file.lines().count();
            assertTrue(items.stream().allMatch(item -> item.line() >= 1 && item.line() <= lines), file);
            assertTrue(
                    !planted
                            || items.get(0) instanceof Entry first
                                    && first.text().contains(PLANTED),
                    file);
        }
    }

    @Test
    @Timeout(120)
    void someDamagedFiles() throws IOException {
        fuzz(1500);
    }

    @Test
    @Tag("long")
    @Timeout(600)
    void manyDamagedFiles() throws IOException {
        fuzz(8_000);
    }
}
