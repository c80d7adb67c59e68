package dev.tenon.engine;

import dev.tenon.source.Bundle;
import dev.tenon.source.Link;
import dev.tenon.source.SourceFile;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One file of a request, or a symbolic link.
 *
 * @param path a name inside the bundle, which never touches a disk
 * @param encoding how the file is stored, for the formats that count its bytes
 * @param link for a link, where it leads from its own folder; the content is then empty
 */
public record InputFile(
        String path,
        String content,
        Encoding encoding,
        @Nullable String link) {
    /** Stands for a byte that is no part of any character. */
    public static final char UNDECODABLE = '\uFFFD';

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** How text is stored as bytes. */
    public enum Encoding {
        UTF_8,
        UTF_8_WITH_MARK,
        UTF_16,
        WINDOWS_1252
    }

    public InputFile(String path, String content, Encoding encoding) {
        this(path, content, encoding, null);
    }

    /** A symbolic link. One that loops or leaves the bundle leads to nothing. */
    public static InputFile linkTo(String path, String target) {
        return new InputFile(path, "", Encoding.UTF_8, target);
    }

    /** The files and links of a bundle. */
    public static List<InputFile> listOf(Bundle bundle, Function<String, Encoding> encodingOf) {
        List<InputFile> all = new ArrayList<>();
        for (SourceFile file : bundle.files())
            all.add(new InputFile(file.path(), file.text(), encodingOf.apply(file.path())));
        for (Link link : bundle.links()) all.add(linkTo(link.path(), link.target()));
        return all;
    }

    /** A file given as text. A byte-order mark is dropped. */
    public static InputFile of(String path, String content) {
        return content.startsWith(BYTE_ORDER_MARK)
                ? new InputFile(path, content.substring(1), Encoding.UTF_8_WITH_MARK)
                : new InputFile(path, content, Encoding.UTF_8);
    }

    /** A file given as bytes: UTF-16 with a byte-order mark, else UTF-8 if it is mostly that, else Windows-1252. */
    public static InputFile decode(String path, byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF))
            return new InputFile(path, new String(bytes, StandardCharsets.UTF_16), Encoding.UTF_16);
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(UNDECODABLE) < 0 || text.startsWith(BYTE_ORDER_MARK) || isMostlyUtf8(text) || isUtf8(bytes))
            return of(path, text);
        return new InputFile(path, new String(bytes, WINDOWS_1252), Encoding.WINDOWS_1252);
    }

    /** Bytes that {@link #decode} to this file. */
    public byte[] bytes() {
        return switch (encoding) {
            case UTF_8 -> content.getBytes(StandardCharsets.UTF_8);
            case UTF_8_WITH_MARK -> (BYTE_ORDER_MARK + content).getBytes(StandardCharsets.UTF_8);
            case UTF_16 -> content.getBytes(StandardCharsets.UTF_16);
            case WINDOWS_1252 -> content.getBytes(WINDOWS_1252);
        };
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** Text in a code page hardly ever forms UTF-8's longer characters, so those outweigh a stray byte. */
    private static boolean isMostlyUtf8(String decoded) {
        return decoded.chars()
                        .map(c -> c == UNDECODABLE ? -1 : c > Byte.MAX_VALUE ? 1 : 0)
                        .sum()
                >= 0;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }
}
