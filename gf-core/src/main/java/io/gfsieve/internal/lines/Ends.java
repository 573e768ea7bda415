package io.gfsieve.internal.lines;

/** What the texts of one window share: the first {@code head} bytes of one of them, and its last {@code tail}. */
final class Ends {
    final byte[] text;
    final int head;
    final int tail;

    Ends(byte[] text, int head, int middle) {
        this.text = text;
        this.head = head;
        tail = text.length - head - middle;
    }
}
