package dev.sextant.worker.local;

/**
 * One sentence in a person's own voice.
 *
 * @param quote as it stands in the message
 * @param text what is scored: the same without code, links, mentions and other people's words
 */
record Sentence(String quote, String text) {
    long letters() {
        return text.codePoints().filter(Character::isLetter).count();
    }

    long words() {
        return text.chars().filter(character -> character == ' ').count() + 1;
    }

    /** The encoder's vocabulary is English, so other scripts need no classifier to be recognised. */
    boolean isInLatinScript() {
        long latin = text.codePoints()
                .filter(letter -> Character.isLetter(letter)
                        && Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN)
                .count();
        // A character of Chinese or Japanese is about a word, and a Latin letter far less.
        return latin >= 3 * (letters() - latin);
    }

    /** Leaves the words out, because this may be logged. */
    @Override
    public String toString() {
        return "Sentence of " + text.length() + " characters";
    }
}
