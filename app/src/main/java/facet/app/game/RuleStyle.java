package facet.app.game;

import facet.app.items.ItemStyle;
import facet.app.sheet.Offer;
import facet.app.sheet.Section;
import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.Games;
import facet.model.game.Item;
import facet.model.game.ItemKind;
import facet.model.logic.Choices;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.rule.Do;
import facet.model.rule.If;
import facet.model.rule.Rules;
import facet.model.rule.Sentence;
import facet.model.rule.Subject;
import facet.model.rule.Variable;
import facet.model.rule.When;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Shows rules as sentences, and gives each row of their sheets a list to choose from. */
final class RuleStyle implements ItemStyle {
    private static final String CHOOSE = "Choose…";

    private final GameViewModel game;

    RuleStyle(GameViewModel game) {
        this.game = game;
    }

    @Override
    public String detail(Item rule) {
        return Sentence.of(rule);
    }

    @Override
    public boolean isFaulty(Item rule) {
        return !game.problemsOf(rule).isEmpty();
    }

    @Override
    public String title(Schema list) {
        return list.equals(If.SCHEMA) ? "If all of these hold" : "Do, in order";
    }

    @Override
    public String caption(ParamValues row, int number) {
        return number + ". " + Sentence.ofRow(row);
    }

    @Override
    public String hint(ItemKind kind) {
        return "A rule says: when something happens, do this. Add one, or start from a recipe.";
    }

    @Override
    public Section adapt(Item rule, Section section) {
        ParamValues values = section.values();
        Section.Writer writer = (param, text, gesture) -> {
            section.writer().write(param, text, gesture);
            // A colour or a place shows how it is written, in place of a 1 that does not fit.
            if (param.equals(Subject.PATH) || param.equals(Subject.VARIABLE)) {
                Choices.startingValue(game.playable(), rule, values.withText(param, text))
                        .ifPresent(value -> section.writer().write(Subject.VALUE, value, gesture));
            }
        };
        return new Section(
                        section.title(),
                        section.path(),
                        values,
                        section.shown(),
                        values.schema().equals(When.SCHEMA) ? section.writer() : writer)
                .offering(param ->
                        values.schema().equals(When.SCHEMA) ? ofEvent(values, param) : ofRow(rule, values, param));
    }

    private Optional<Offer> ofEvent(ParamValues event, Param<?> param) {
        if (param.equals(When.ANSWER)) {
            return offer("", document -> Choices.answers(document, event.get(When.PANEL)));
        }
        if (param.equals(When.PHASE)) {
            return offer("", Choices::phases);
        }
        return references(
                param, param.equals(When.ACTION) || param.equals(When.VARIABLE) ? CHOOSE : "Any", List.of(), List.of());
    }

    private Optional<Offer> ofRow(Item rule, ParamValues row, Param<?> param) {
        boolean isCondition = row.schema().equals(If.SCHEMA);
        List<String> pronouns = Choices.pronouns(rule);
        return switch (param.key()) {
            case "path" -> offer("", document -> Choices.paths(document, rule, row));
            case "value" -> offer("", document -> Choices.values(document, rule, row));
            case "state", "clip" -> offer("", document -> Choices.performances(document, rule, row));
            case "phase" -> offer("", Choices::phasesToEnter);
            case "variable" ->
                references(param, "None: a parameter", List.of(), isCondition ? Variable.GIVEN : List.of());
            case "object" ->
                references(
                        param,
                        isCondition || row.get(Do.VERB).writes() ? "None: the scene" : CHOOSE,
                        pronouns.stream()
                                .filter(name -> !name.equals(Rules.POINT))
                                .toList(),
                        List.of());
            case "at" ->
                references(
                        param,
                        row.get(Do.VERB) == Do.Verb.TELEPORT ? "The origin" : "Its own place",
                        pronouns,
                        List.of());
            case "tune" -> references(param, "None: stop the music", List.of(), List.of());
            default -> references(param, CHOOSE, List.of(), List.of());
        };
    }

    private Optional<Offer> references(Param<?> param, String none, List<String> first, List<String> last) {
        return param.type() instanceof ReferenceType type
                ? offer(none, document -> Lists.concat(first, Lists.concat(Games.names(document, type), last)))
                : Optional.empty();
    }

    private Optional<Offer> offer(String none, Function<Document, List<String>> names) {
        return Optional.of(new Offer(() -> names.apply(game.playable()), none));
    }
}
