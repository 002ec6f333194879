# Shapes. Each is at most 16 letters long, so that the answer page has a square to tick for it.
level: {en: "constant", ru: "постоянная", uk: "стала"}
sloping: {en: "sloping", ru: "наклонная", uk: "похила"}
cap: {en: "parabola ∩", ru: "парабола ∩", uk: "парабола ∩"}
cup: {en: "parabola ∪", ru: "парабола ∪", uk: "парабола ∪"}
none: {en: "none", ru: "нет", uk: "немає"}

# The form.
how:
  en: "For each stretch give the ordinates at both ends, and the shape with positive values drawn upwards. If the shape is constant, the second ordinate may stay blank."
  ru: "Для каждого участка запишите ординаты на обоих концах и вид эпюры; положительные значения откладывайте вверх. Если эпюра постоянная, вторую ординату можно не писать."
  uk: "Для кожної ділянки запишіть ординати на обох кінцях і вигляд епюри; додатні значення відкладайте вгору. Якщо епюра стала, другу ординату можна не писати."
with_peaks:
  en: "Give an extremum only where there is one between the ends of a stretch."
  ru: "Экстремум указывайте только там, где он есть между концами участка."
  uk: "Екстремум вказуйте лише там, де він є між кінцями ділянки."
magnitudes:
  en: "Give the ordinates of ${symbol}$ as magnitudes."
  ru: "Ординаты ${symbol}$ запишите по модулю."
  uk: "Ординати ${symbol}$ запишіть за модулем."
shape_hint:
  en: "Write {shapes}."
  ru: "Впишите {shapes}."
  uk: "Впишіть {shapes}."
peak_hint:
  en: "If there is none, leave it blank."
  ru: "Если его нет, не заполняйте."
  uk: "Якщо його немає, не заповнюйте."
title: {en: "Diagram of ${symbol}$", ru: "Эпюра ${symbol}$", uk: "Епюра ${symbol}$"}
stretch: {en: "Stretch {name}", ru: "Участок {name}", uk: "Ділянка {name}"}
shape: {en: "Shape", ru: "Вид эпюры", uk: "Вигляд епюри"}
peak: {en: "Extremum", ru: "Экстремум", uk: "Екстремум"}
if_any: {en: "if any", ru: "если есть", uk: "якщо є"}
find_one: {en: "the diagram of {symbols}", ru: "эпюра {symbols}", uk: "епюра {symbols}"}
find:
  en: "the diagrams of {symbols}"
  ru: "эпюры {symbols}"
  uk: "епюри {symbols}"

# The picture.
yours: {en: "Your diagram of {symbol}", ru: "Ваша эпюра {symbol}", uk: "Ваша епюра {symbol}"}
right: {en: "The right diagram", ru: "Верная эпюра", uk: "Правильна епюра"}
is_blank: {en: "no ordinates yet", ru: "ординат пока нет", uk: "ординат поки немає"}
from_to: {en: "from {first} to {last}", ru: "от {first} до {last}", uk: "від {first} до {last}"}
extremum: {en: "extremum {value}", ru: "экстремум {value}", uk: "екстремум {value}"}
legend_own:
  en: "The diagrams as handed in; a ring marks a mistake."
  ru: "Эпюры по сданным ответам; кружком отмечена ошибка."
  uk: "Епюри за зданими відповідями; кружечком позначено помилку."
legend_both:
  en: "Shaded: as handed in, with a ring at each mistake. Dashed: the right diagram."
  ru: "Закрашена эпюра по сданным ответам, кружком отмечена ошибка. Штриховая линия — верная эпюра."
  uk: "Зафарбовано епюру за зданими відповідями, кружечком позначено помилку. Штрихова лінія — правильна епюра."

# Issuing.
option:
  en: "Mark the diagrams: students give the ordinates and the shape of each stretch"
  ru: "Проверять эпюры: студенты указывают ординаты и вид каждого участка"
  uk: "Перевіряти епюри: студенти вказують ординати та вигляд кожної ділянки"
was_with:
  en: "the group {group} was issued this work with marked diagrams. To change that, issue it again with --reissue"
  ru: "группе {group} эта работа выдана с проверкой эпюр. Чтобы изменить это, выдайте её заново с ключом --reissue"
  uk: "групі {group} цю роботу видано з перевіркою епюр. Щоб змінити це, видайте її заново з ключем --reissue"
was_without:
  en: "the group {group} was issued this work without marked diagrams. To change that, issue it again with --reissue"
  ru: "группе {group} эта работа выдана без проверки эпюр. Чтобы изменить это, выдайте её заново с ключом --reissue"
  uk: "групі {group} цю роботу видано без перевірки епюр. Щоб змінити це, видайте її заново з ключем --reissue"
none_to_mark:
  en: "the work {work} has no bar, shaft, beam or frame whose diagrams could be marked"
  ru: "в работе {work} нет бруса, вала, балки или рамы, эпюры которых можно проверить"
  uk: "у роботі {work} немає бруса, вала, балки чи рами, епюри яких можна перевірити"
not_for_moodle:
  en: "{problem}: Moodle cannot mark a diagram from a student's own reactions. Use the students' links or paper for this work, or issue it without marked diagrams"
  ru: "{problem}: Moodle не умеет проверять эпюру по реакциям самого студента. Принимайте эту работу по ссылкам студентов или на бумаге либо выдайте её без проверки эпюр"
  uk: "{problem}: Moodle не вміє перевіряти епюру за реакціями самого студента. Приймайте цю роботу за посиланнями студентів чи на папері або видайте її без перевірки епюр"
