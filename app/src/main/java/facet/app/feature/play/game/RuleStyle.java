package facet.app.feature.play.game;

import facet.app.feature.play.item.ItemStyle;
import facet.app.ui.sheet.NameChoices;
import facet.app.ui.sheet.Section;
import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import facet.model.play.rule.RuleCondition;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleSentence;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.RuleTrigger;
import facet.model.play.rule.RuleVariable;
import facet.model.play.rule.Rules;
import facet.model.play.rule.engine.RuleChoices;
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
    public String detail(GameItem rule) {
        return RuleSentence.of(rule);
    }

    @Override
    public boolean isFaulty(GameItem rule) {
        return !game.problemsOf(rule).isEmpty();
    }

    @Override
    public String title(Schema list) {
        return list.equals(RuleCondition.SCHEMA) ? "If all of these hold" : "Do, in order";
    }

    @Override
    public String caption(ParamValues row, int number) {
        return number + ". " + RuleSentence.ofRow(row);
    }

    @Override
    public String hint(GameItemKind kind) {
        return "A rule says: when something happens, do this. Add one, or start from a recipe.";
    }

    @Override
    public Section adapt(GameItem rule, Section section) {
        ParamValues values = section.values();
        Section.Writer writer = (param, text, gesture) -> {
            section.writer().write(param, text, gesture);
            // A colour or a place shows how it is written, in place of a 1 that does not fit.
            if (param.equals(RuleOperand.PATH) || param.equals(RuleOperand.VARIABLE)) {
                RuleChoices.startingValue(game.playable(), rule, values.withText(param, text))
                        .ifPresent(value -> section.writer().write(RuleOperand.VALUE, value, gesture));
            }
        };
        return new Section(
                        section.title(),
                        section.path(),
                        values,
                        section.shown(),
                        values.schema().equals(RuleTrigger.SCHEMA) ? section.writer() : writer)
                .offering(param -> values.schema().equals(RuleTrigger.SCHEMA)
                        ? ofEvent(values, param)
                        : ofRow(rule, values, param));
    }

    private Optional<NameChoices> ofEvent(ParamValues event, Param<?> param) {
        if (param.equals(RuleTrigger.ANSWER)) {
            return offer("", document -> RuleChoices.answers(document, event.get(RuleTrigger.PANEL)));
        }
        if (param.equals(RuleTrigger.PHASE)) {
            return offer("", RuleChoices::phases);
        }
        return references(
                param,
                param.equals(RuleTrigger.ACTION) || param.equals(RuleTrigger.VARIABLE) ? CHOOSE : "Any",
                List.of(),
                List.of());
    }

    private Optional<NameChoices> ofRow(GameItem rule, ParamValues row, Param<?> param) {
        boolean isCondition = row.schema().equals(RuleCondition.SCHEMA);
        List<String> pronouns = RuleChoices.pronouns(rule);
        return switch (param.key()) {
            case "path" -> offer("", document -> RuleChoices.paths(document, rule, row));
            case "value" -> offer("", document -> RuleChoices.values(document, rule, row));
            case "state", "clip" -> offer("", document -> RuleChoices.performances(document, rule, row));
            case "phase" -> offer("", RuleChoices::phasesToEnter);
            case "variable" ->
                references(param, "None: a parameter", List.of(), isCondition ? RuleVariable.GIVEN : List.of());
            case "object" ->
                references(
                        param,
                        isCondition || row.get(RuleStep.VERB).writes() ? "None: the scene" : CHOOSE,
                        pronouns.stream()
                                .filter(name -> !name.equals(Rules.POINT))
                                .toList(),
                        List.of());
            case "at" ->
                references(
                        param,
                        row.get(RuleStep.VERB) == RuleStep.Verb.TELEPORT ? "The origin" : "Its own place",
                        pronouns,
                        List.of());
            case "tune" -> references(param, "None: stop the music", List.of(), List.of());
            default -> references(param, CHOOSE, List.of(), List.of());
        };
    }

    private Optional<NameChoices> references(Param<?> param, String none, List<String> first, List<String> last) {
        return param.type() instanceof ReferenceType type
                ? offer(none, document -> Lists.concat(first, Lists.concat(ParamPaths.names(document, type), last)))
                : Optional.empty();
    }

    private Optional<NameChoices> offer(String none, Function<Document, List<String>> names) {
        return Optional.of(new NameChoices(() -> names.apply(game.playable()), none));
    }
}
