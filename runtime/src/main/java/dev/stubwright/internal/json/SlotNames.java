package dev.stubwright.internal.json;

/** What a container was read by. All that this package knows of it is how it names an object's slots. */
public interface SlotNames {
    /** For a container that no schema describes. */
    SlotNames NONE = new SlotNames() {
        @Override
        public int slotOf(String name) {
            return -1;
        }

        @Override
        public String nameOf(int slot) {
            throw new IndexOutOfBoundsException(slot);
        }

        @Override
        public byte[] encodedNameOf(int slot) {
            throw new IndexOutOfBoundsException(slot);
        }
    };

    /** Negative for a name that has no slot. */
    int slotOf(String name);

    String nameOf(int slot);

    /** The name as a JSON string in UTF-8. */
    byte[] encodedNameOf(int slot);
}
