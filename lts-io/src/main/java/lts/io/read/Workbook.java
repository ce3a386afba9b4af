package lts.io.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import lts.api.BadInputException;
import lts.api.Message;
import lts.model.table.Table;
import lts.model.text.Days;
import lts.model.text.Words;

/**
 * An .xlsx workbook, transitional or strict: its sheets, and what their cells refer to. It is read here on a streaming XML
 * parser, as the small libraries know neither the strict format nor merged cells.
 */
final class Workbook {
    /** The part from which all the others are found. */
    static final String ROOT = "_rels/.rels";

    /** A link from one part to another; the type is the last word of its address. */
    private record Link(String type, String part) {}

    private record Tab(String name, Link link, boolean visible) {}

    final List<String> strings = new ArrayList<>();
    final List<NumberFormats.Shown> styles = new ArrayList<>();
    int dateOrigin;

    /** Programs that cannot calculate save 0 for each formula, and ask for this. */
    boolean wantsRecalculation;

    private final Archive archive;
    private final List<Tab> tabs = new ArrayList<>();

    private Workbook(Archive archive) {
        this.archive = archive;
    }

    static Table read(Archive archive, Dialect dialect) {
        if (dialect.delimiter() != null || dialect.charset() != null) {
            throw Dialect.inapplicable(
                    dialect.delimiter() != null ? "delimiter" : "encoding", "is for text, but this is a workbook");
        }
        try {
            Workbook book = new Workbook(archive);
            book.readParts();
            return book.table(dialect);
        } catch (BadInputException known) {
            throw known;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            throw new BadInputException(
                    "this is not a readable .xlsx workbook (" + damaged.getMessage() + "); save it as .xlsx or CSV",
                    damaged);
        }
    }

    private Map<String, Link> links(String folder, String file) throws IOException, XMLStreamException {
        Map<String, Link> links = new LinkedHashMap<>();
        for (Xml xml = new Xml(archive.open(folder + "_rels/" + file + ".rels")); xml.nextWithin(0); ) {
            String type = xml.attribute("Type");
            links.put(
                    xml.attribute("Id"),
                    new Link(type.substring(type.lastIndexOf('/') + 1), resolve(folder, xml.attribute("Target"))));
        }
        return links;
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : ((target.startsWith("/") ? "" : folder) + target).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    private Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.equals(type) && archive.has(link.part))
                .map(Link::part)
                .findFirst();
    }

    private void readParts() throws IOException, XMLStreamException {
        String main = part(links("", ""), "officeDocument").orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw new IOException("it is a binary .xlsb");
        }
        int slash = main.lastIndexOf('/') + 1;
        Map<String, Link> links = links(main.substring(0, slash), main.substring(slash));
        for (Xml xml = new Xml(archive.open(main)); xml.nextWithin(0); ) {
            Link link = xml.is("sheet") ? links.get(xml.attribute("id")) : null;
            if (link != null) {
                boolean hidden = xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
                tabs.add(new Tab(Xml.unescaped(xml.attribute("name")), link, !hidden));
            }
            dateOrigin = xml.is("workbookPr") && xml.isTrue("date1904") ? Days.ORIGIN_1904 : dateOrigin;
            wantsRecalculation |= xml.is("calcPr") && xml.isTrue("fullCalcOnLoad");
        }
        Optional<String> formats = part(links, "styles");
        if (formats.isPresent()) {
            styles.addAll(NumberFormats.read(new Xml(archive.open(formats.get()))));
        }
        Optional<String> shared = part(links, "sharedStrings");
        if (shared.isPresent()) {
            readStrings(new Xml(archive.open(shared.get())));
        }
    }

    private void readStrings(Xml xml) throws XMLStreamException {
        long bytes = 0;
        while (xml.nextWithin(0)) {
            if (xml.is("si")) {
                String text = xml.richText();
                strings.add(text);
                bytes += Limits.STRING_BYTES + text.length();
                Limits.checkHeap(strings.size(), bytes);
            }
        }
    }

    /** Reads the named sheet, or else the first visible one that has cells. */
    private Table table(Dialect dialect) throws IOException, XMLStreamException {
        String wanted = dialect.sheet();
        List<Tab> sheets = tabs.stream()
                .filter(tab -> tab.link.type.equals("worksheet") && (tab.visible || wanted != null))
                .toList();
        List<String> names = sheets.stream().map(Tab::name).toList();
        if (wanted != null && !names.contains(wanted)) {
            throw BadInputException.unknown("sheet", wanted, names);
        }
        Set<String> tried = new HashSet<>();
        for (Tab tab : wanted == null ? sheets : List.of(sheets.get(names.indexOf(wanted)))) {
            if (!tried.add(tab.link.part.toLowerCase(Locale.ROOT))) {
                continue;
            }
            Sheet sheet =
                    new Sheet(this, new Assembler(dialect, Assembler.SHEET, ""), Merges.read(archive, tab.link.part));
            if (sheet.read(new Xml(archive.open(tab.link.part)))) {
                return sheet.finish(
                        wanted != null || sheets.size() == 1
                                ? List.of()
                                : List.of(Input.warning(Message.of("the workbook has the sheets " + Words.list(names)
                                                + "; " + tab.name + " was read")
                                        .advising(", and ")
                                        .option("sheet")
                                        .and(" names another"))));
            }
        }
        throw new BadInputException(
                wanted == null
                        ? "the workbook has no visible sheet with cells"
                        : "the sheet '" + wanted + "' is empty");
    }
}
