package org.attributedcommunities.testing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sentences in many languages, each with two forms of one word. */
public final class Sentences {
    /** The text has both {@code forms}, the first one twice, and the {@code stopWord}. */
    public record Sample(String language, String text, List<String> forms, String stopWord) {}

    public static final List<Sample> ALL = Stream.of(
                    "en | He said that his gardens don't grow, but the garden of Ada's aunt is a garden | garden gardens | his",
                    "de | Der Garten und die Gärten sind nicht in dem Garten, aber auch schön | Garten Gärten | und",
                    "fr | L'école et les écoles sont dans une ville avec l'école qui est à nous | école écoles | les",
                    "es | El libro y los libros son de una mujer pero el libro es muy bueno | libro libros | los",
                    "it | Il libro e i libri sono della donna che non ha il libro con gli amici | libro libri | della",
                    "pt | O livro e os livros não são de uma mulher mas o livro é muito bom | livro livros | uma",
                    "nl | Het boek en de boeken zijn niet van een vrouw maar het boek is ook goed | boek boeken | het",
                    "sv | En bil och två bilar är inte för henne men en bil är från honom | bil bilar | och",
                    "da | En bil og to biler er ikke af hendes, men hvad blev efter nogle op ad en bil | bil biler | og",
                    "no | En bil og to biler er ikke av hennes, men hva ble etter noen opp fra en bil | bil biler | og",
                    "fi | Tämä talo ja talot eivät ole tässä mutta talo on sekä hänen että meidän | talo talot | mutta",
                    "hu | Az könyv és az könyvek nem voltak itt, de egy könyv van mert csak ez kell | könyv könyvek | és",
                    "ru | Это книга и книги, но она не знает, что книга была только у него | книга книги | что",
                    "ro | Un profesor și profesorii sunt pentru acest oraș dar un profesor este fără ei | profesor profesorii | pentru",
                    "tr | Bir kitap ve kitaplar için bu çok daha iyi ama kitap gibi değil | kitap kitaplar | için",
                    "ca | El gat i els gats són amb els seus amics però aquest gat també és molt bo | gat gats | amb",
                    "lt | Tas namas ir namai yra čia, bet namas buvo tik dėl jo, kad jis prie jų | namas namai | ir",
                    "et | See raamat ja raamatud ei ole siin, aga raamat on väga hea sest see oli kõik | raamat raamatud | aga",
                    "el | Ο άνθρωπος και οι άνθρωποι δεν είναι από την πόλη αλλά ο άνθρωπος με το βιβλίο | άνθρωπος άνθρωποι | από",
                    "cs | Ta kniha a knihy jsou tady, ale kniha byla také pro něj když jsem již | kniha knihy | jsou",
                    "bg | Това е книга и книги, които са за него, защото тази книга беше като нова | книга книги | които",
                    "lv | Šī grāmata un grāmatas ir šeit, bet grāmata bija arī pie viņa tikai tāpēc | grāmata grāmatas | bet",
                    "pl | Ten ogród jest dla nich, ale ogród nie był przez to taki jak się mówi oraz bardzo | ogród | jest",
                    "uk | Це сад, який був для них, але сад є також дуже гарний, що від цього | сад | але",
                    "zh | 我们的咖啡是最好的咖啡 | 咖啡 | 我们",
                    "ja | これはコーヒーです。私はコーヒーが好きです | コーヒー | です",
                    "ko | 저는 커피를 좋아합니다 그리고 커피는 맛있습니다 | 커피 | 니다")
            .map(line -> Pattern.compile(" \\| ").splitAsStream(line).toList())
            .map(cells -> new Sample(
                    cells.get(0),
                    cells.get(1),
                    Pattern.compile(" ").splitAsStream(cells.get(2)).toList(),
                    cells.get(3)))
            .toList();

    private Sentences() {}
}
