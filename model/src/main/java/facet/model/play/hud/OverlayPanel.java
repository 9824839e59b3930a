package facet.model.play.hud;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.document.ComponentType;
import facet.model.document.ParamComponent;
import facet.model.param.ParagraphType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A panel over the picture of a played scene: help, a question, a briefing or a menu. */
public record OverlayPanel(ParamValues values) implements ParamComponent {
    /** Plain text wraps; the other keeps all its white space, in characters of one width. */
    public enum Format {
        PLAIN,
        PRE
    }

    /** Of the greatest height. */
    public enum Unit {
        PERCENT,
        PIXELS
    }

    /** Something to answer with. */
    public record Option(String id, String label, Kind kind) {
        /** Choices stand one above the other, and the buttons in a row below them. */
        public enum Kind {
            CHOICE,
            PRIMARY,
            SECONDARY
        }
    }

    /** What shows at one time. */
    public record Page(String title, String body) {}

    /** What is reported when it is closed, when a briefing goes on, and when that goes on from its last page. */
    public static final String CLOSE = "close";

    public static final String NEXT = "next";
    public static final String DONE = "done";

    private static final Pattern PAGE_START = Pattern.compile("^(?=# )", Pattern.MULTILINE);
    private static final String ANSWERS = "Answers";
    private static final String PLACE = "Place";
    private static final String BEHAVIOUR = "Behaviour";

    public static final Param<String> TITLE = line("title", "").help("Its heading");
    public static final Param<String> TEXT =
            paragraph("text").help("Its body. A variable's name in braces, such as {score}, shows its value");
    public static final Param<String> PAGES =
            paragraph("pages").help("A briefing, in place of the text. Each line such as # Title starts a page");
    public static final Param<Format> FORMAT =
            Param.choice("format", Format.PLAIN).help("Plain text wraps; pre keeps all white space");
    public static final Param<Boolean> SHOWN =
            Param.bool("shown", true).label("Shown at start").help("Otherwise it waits for a rule to show it");
    public static final Param<String> CHOICES = paragraph("choices")
            .group(ANSWERS)
            .help("One to a line, such as left = Take the left door. Rules hear the part before the sign");
    public static final Param<String> BUTTONS =
            paragraph("buttons").group(ANSWERS).help("Primary buttons, one to a line, such as again = Play again");
    public static final Param<String> SECONDARY =
            paragraph("secondaryButtons").label("Secondary").group(ANSWERS).help("Quieter buttons, written likewise");
    public static final Param<Boolean> HIDE_ON_ANSWER =
            Param.bool("hideOnAnswer", true).group(ANSWERS).help("Any choice or button hides it");
    public static final Param<String> NEXT_LABEL =
            line("nextLabel", "Next").group(ANSWERS).help("On a briefing's button that turns the page");
    public static final Param<String> CLOSE_LABEL =
            line("closeLabel", "Close").group(ANSWERS).help("On a briefing's button that ends it");
    public static final Param<Anchor> ANCHOR =
            Param.choice("anchor", Anchor.MIDDLE_CENTER).group(PLACE).help("The part of the picture that it keeps to");
    public static final Param<Integer> X = offset("x").label("From the side").help("From the left or right edge");
    public static final Param<Integer> Y = offset("y").label("From top or foot").help("From the top or bottom edge");
    public static final Param<Integer> WIDTH =
            Param.integer("width", 0, 0, 4000).unit("px").group(PLACE).help("0 fits the text");
    public static final Param<Integer> MAX_HEIGHT = Param.integer("maxHeight", 0, 0, 4000)
            .group(PLACE)
            .help("A longer body scrolls; 0 for the height of the picture");
    public static final Param<Unit> HEIGHT_UNIT = Param.choice("heightUnit", Unit.PERCENT)
            .group(PLACE)
            .help("Of the greatest height: percent of the picture's, or pixels");
    public static final Param<Boolean> MODAL =
            flag("modal").help("Dim the picture, and keep keys and the pointer from the scene");
    public static final Param<Boolean> PAUSE_SCENE = flag("pauseScene").help("Hold the scene still while it shows");
    public static final Param<Boolean> CLOSABLE = flag("closable").help("Escape closes it");
    public static final Param<Boolean> CLOSE_BUTTON =
            Param.bool("closeButton", true).group(BEHAVIOUR).help("So does a cross in its corner");
    public static final Param<Boolean> COLLAPSIBLE = flag("collapsible").help("A button folds its body away");
    public static final Param<Boolean> COLLAPSED = flag("collapsed").help("It starts folded");
    public static final Param<String> COLLAPSE_LABEL =
            line("collapseLabel", "Hide").group(BEHAVIOUR).help("On that button while it is open");
    public static final Param<String> EXPAND_LABEL =
            line("expandLabel", "Show").group(BEHAVIOUR).help("On that button while it is folded");

    public static final Schema SCHEMA = Schema.of(
                    Screens.PANEL,
                    "Panel",
                    TITLE,
                    TEXT,
                    PAGES,
                    FORMAT,
                    SHOWN,
                    CHOICES,
                    BUTTONS,
                    SECONDARY,
                    HIDE_ON_ANSWER,
                    NEXT_LABEL,
                    CLOSE_LABEL,
                    ANCHOR,
                    X,
                    Y,
                    WIDTH,
                    MAX_HEIGHT,
                    HEIGHT_UNIT,
                    MODAL,
                    PAUSE_SCENE,
                    CLOSABLE,
                    CLOSE_BUTTON,
                    COLLAPSIBLE,
                    COLLAPSED,
                    COLLAPSE_LABEL,
                    EXPAND_LABEL)
            .using(values -> values.get(PAGES).isBlank(), TEXT)
            .using(values -> !values.get(PAGES).isBlank(), NEXT_LABEL, CLOSE_LABEL)
            .using(values -> values.get(ANCHOR).isAtSide(), X)
            .using(values -> values.get(ANCHOR).isAtTopOrBottom(), Y)
            .using(values -> values.get(MAX_HEIGHT) > 0, HEIGHT_UNIT)
            .using(values -> values.get(CLOSABLE), CLOSE_BUTTON)
            .using(values -> values.get(COLLAPSIBLE), COLLAPSED, COLLAPSE_LABEL, EXPAND_LABEL);

    public static final ComponentType TYPE = ComponentType.of(SCHEMA, OverlayPanel::new)
            .icon("mdi2c-card-text-outline")
            .with(ComponentType.Trait.ON_SCREEN);

    /** @throws FacetException if two answers have one id */
    public OverlayPanel {
        Set<String> ids = new HashSet<>(values.get(PAGES).isBlank() ? Set.of() : Set.of(NEXT, DONE, CLOSE));
        for (Option option : optionsOf(values)) {
            if (!ids.add(option.id())) {
                throw new FacetException("two of the panel's choices and buttons have the id '" + option.id() + "'");
            }
        }
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    /** Trusts the value to be in range. */
    public <T> OverlayPanel with(Param<T> param, T value) {
        return new OverlayPanel(values.with(param, value));
    }

    public boolean isBriefing() {
        return !get(PAGES).isBlank();
    }

    /** At least one. What comes before a briefing's first heading has the panel's title. */
    public List<Page> pages() {
        if (!isBriefing()) {
            return List.of(new Page(get(TITLE), get(TEXT)));
        }
        return PAGE_START
                .splitAsStream(get(PAGES))
                .filter(page -> !page.isBlank())
                .map(page -> {
                    int end = page.startsWith("# ") ? (page + "\n").indexOf('\n') : 0;
                    return new Page(
                            end == 0 ? get(TITLE) : page.substring(2, end).strip(),
                            page.substring(end).replaceFirst("^\\n+", "").stripTrailing());
                })
                .toList();
    }

    /** Those of a page, counted from 0. A briefing has its own choices and buttons on the last. */
    public List<Option> options(int page) {
        return Lists.concat(
                page == pages().size() - 1 ? optionsOf(values) : List.of(),
                isBriefing()
                        ? List.of(
                                new Option(NEXT, get(NEXT_LABEL), Option.Kind.PRIMARY),
                                new Option(CLOSE, get(CLOSE_LABEL), Option.Kind.SECONDARY))
                        : List.of());
    }

    /** All that it can report. */
    public List<String> answers() {
        return Stream.concat(
                        optionsOf(values).stream().map(Option::id),
                        isBriefing() ? Stream.of(NEXT, DONE, CLOSE) : get(CLOSABLE) ? Stream.of(CLOSE) : Stream.empty())
                .distinct()
                .toList();
    }

    /** In pixels, in a picture of this height. */
    public double heightLimit(double pictureHeight) {
        int limit = get(MAX_HEIGHT);
        return limit == 0 ? pictureHeight : get(HEIGHT_UNIT) == Unit.PIXELS ? limit : pictureHeight * limit / 100;
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    private static List<Option> optionsOf(ParamValues values) {
        return Stream.of(
                        optionsIn(values.get(CHOICES), Option.Kind.CHOICE),
                        optionsIn(values.get(BUTTONS), Option.Kind.PRIMARY),
                        optionsIn(values.get(SECONDARY), Option.Kind.SECONDARY))
                .flatMap(options -> options)
                .toList();
    }

    /** A line that has only an id or only a label uses it for both. */
    private static Stream<Option> optionsIn(String lines, Option.Kind kind) {
        return lines.lines().filter(line -> !line.isBlank()).map(line -> {
            List<String> parts = Stream.of(line.split("=", 2))
                    .map(String::strip)
                    .filter(part -> !part.isEmpty())
                    .toList();
            return parts.isEmpty()
                    ? new Option("=", "=", kind)
                    : new Option(parts.get(0), parts.get(parts.size() - 1), kind);
        });
    }

    private static Param<String> line(String key, String start) {
        return Param.of(key, new TextType(true), start);
    }

    private static Param<String> paragraph(String key) {
        return Param.of(key, new ParagraphType(), "");
    }

    private static Param<Integer> offset(String key) {
        return Param.integer(key, 16, 0, 2000).unit("px").group(PLACE);
    }

    private static Param<Boolean> flag(String key) {
        return Param.bool(key, false).group(BEHAVIOUR);
    }
}
