package lts.io.read;

import lts.api.Message;
import lts.api.Notice;

/** Makes the warnings about how a table was read. */
final class Input {
    private Input() {}

    static Notice warning(String text) {
        return warning(Message.of(text));
    }

    static Notice warning(Message message) {
        return Notice.of(Notice.Kind.WARNING, "input", message);
    }
}
