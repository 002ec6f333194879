# Faults in a scheme.
in_scheme:
  en: "scheme {name}: {cause}"
  ru: "схема {name}: {cause}"
  uk: "схема {name}: {cause}"
no_scheme:
  en: "this step reads a scheme; add “scheme: {{schemes: schemes.yaml}}” under “given”"
  ru: "этому шагу нужна схема; добавьте в «given» строку «scheme: {{schemes: schemes.yaml}}»"
  uk: "цьому крокові потрібна схема; додайте до «given» рядок «scheme: {{schemes: schemes.yaml}}»"
wants:
  en: "“{key}” is written like this: {example}"
  ru: "«{key}» записывают так: {example}"
  uk: "«{key}» записують так: {example}"
one_kind:
  en: "exactly one of these keys is needed here: {known}"
  ru: "здесь нужен ровно один из ключей: {known}"
  uk: "тут потрібен рівно один із ключів: {known}"
unknown_word:
  en: "“{text}” is not one of {known}{hint}"
  ru: "«{text}» нет среди значений {known}{hint}"
  uk: "«{text}» немає серед значень {known}{hint}"
unknown_point:
  en: "there is no point “{text}”, only {known}{hint}"
  ru: "точки «{text}» нет, есть только {known}{hint}"
  uk: "точки «{text}» немає, є лише {known}{hint}"
wrong_unit:
  en: "“{text}” is in {gives}, but {unit} is needed here"
  ru: "у «{text}» размерность {gives}, а здесь нужна {unit}"
  uk: "«{text}» має розмірність {gives}, а тут потрібна {unit}"
table_in_scheme:
  en: "“{name}” is not a function; read a table in a step before this one, and use that step's name"
  ru: "«{name}» — не функция; прочитайте таблицу в одном из предыдущих шагов и укажите его имя"
  uk: "«{name}» — не функція; прочитайте таблицю в одному з попередніх кроків і вкажіть його ім’я"
not_positive:
  en: "“{text}” must be greater than zero"
  ru: "значение «{text}» должно быть больше нуля"
  uk: "значення «{text}» має бути більшим за нуль"
points_count:
  en: "a structure has from 2 to {most} points"
  ru: "в конструкции может быть от 2 до {most} точек"
  uk: "у конструкції може бути від 2 до {most} точок"
point_name:
  en: "“{name}” cannot name a point; use letters and digits"
  ru: "«{name}» не годится как имя точки; используйте буквы и цифры"
  uk: "«{name}» не годиться як ім’я точки; використовуйте літери й цифри"
point_twice:
  en: "there are two points named {name}"
  ru: "две точки названы {name}"
  uk: "дві точки названо {name}"
same_place:
  en: "points {first} and {second} are in the same place"
  ru: "точки {first} и {second} совпадают"
  uk: "точки {first} і {second} збігаються"
loose_point:
  en: "point {name} is on no member or bar, so a load or a support there would act on nothing"
  ru: "точка {name} не лежит ни на одном стержне: нагрузке или опоре в ней не на что действовать"
  uk: "точка {name} не лежить на жодному стрижні: навантаженню чи опорі в ній немає на що діяти"
member_twice:
  en: "the stretch {first}-{second} is listed twice"
  ru: "участок {first}-{second} указан дважды"
  uk: "ділянку {first}-{second} вказано двічі"
no_member:
  en: "no member joins {first} and {second}, so this would act on nothing"
  ru: "между точками {first} и {second} нет стержня, поэтому это не к чему отнести"
  uk: "між точками {first} і {second} немає стрижня, тому це немає до чого віднести"
clamped_hinge:
  en: "everything at {name} is hinged, so the support has nothing to clamp; use “pin” or “roller”"
  ru: "в точке {name} всё соединено шарнирно, и опоре нечего защемлять; укажите «pin» или «roller»"
  uk: "у точці {name} усе з’єднано шарнірно, і опорі нічого защемляти; вкажіть «pin» або «roller»"
couple_on_hinge:
  en: "a couple on the hinge {name} acts on nothing; name the member that it turns, as in “member: A-B”"
  ru: "пара на шарнире {name} ни на что не действует; укажите её участок, например «member: A-B»"
  uk: "пара на шарнірі {name} ні на що не діє; вкажіть її ділянку, наприклад «member: A-B»"
spread_run:
  en: "a distributed load lies along one straight line of “members”; “bars” are loaded only at their ends"
  ru: "распределённая нагрузка лежит на одной прямой из «members»; стержни из «bars» нагружают только в узлах"
  uk: "розподілене навантаження лежить на одній прямій із «members»; стрижні з «bars» навантажують лише у вузлах"
mechanism:
  en: "this is a mechanism: these points can move: {points}; constraints lacking: {n}"
  ru: "это механизм: могут перемещаться точки {points}; не хватает связей: {n}"
  uk: "це механізм: можуть переміщуватися точки {points}; бракує в’язей: {n}"
instant_mechanism:
  en: "this is a mechanism, perhaps an instantaneous one: it has enough constraints, but they are so placed that these points can move: {points}"
  ru: "это механизм или мгновенно изменяемая система: связей достаточно, но они расположены так, что могут перемещаться точки {points}"
  uk: "це механізм або миттєво змінювана система: в’язей досить, але їх розташовано так, що можуть переміщуватися точки {points}"
indeterminate:
  en: "the structure is statically indeterminate (degree {n}); give the stiffness “{key}” of {member}, as in “{key}: 1” if it is the same throughout"
  ru: "система статически неопределима (степень {n}); задайте жёсткость «{key}» участка {member}, например «{key}: 1», если она всюду одинакова"
  uk: "система статично невизначена (ступінь {n}); задайте жорсткість «{key}» ділянки {member}, наприклад «{key}: 1», якщо вона всюди однакова"
needs_axial:
  en: "the structure is statically indeterminate (degree {n}), and bending alone does not settle it; give the members' stiffness “EA” too"
  ru: "система статически неопределима (степень {n}), и одного изгиба для решения мало; задайте также жёсткость участков «EA»"
  uk: "система статично невизначена (ступінь {n}), і самого згину для розв’язання замало; задайте також жорсткість ділянок «EA»"
no_diagrams:
  en: "this picture needs the step “run: structures.internal_forces”"
  ru: "для этого рисунка нужен шаг «run: structures.internal_forces»"
  uk: "для цього рисунка потрібен крок «run: structures.internal_forces»"
not_a_profile:
  en: "“{text}” is not a row of a catalogue; declare it under “given”, as in “{text}: {{table: {table}}}”"
  ru: "«{text}» — не строка сортамента; объявите её в «given», например «{text}: {{table: {table}}}»"
  uk: "«{text}» — не рядок сортаменту; оголосіть його в «given», наприклад «{text}: {{table: {table}}}»"
other_profile:
  en: "the table {table} is not a catalogue of this shape, whose columns are {columns}"
  ru: "таблица {table} — не сортамент такого профиля, у которого столбцы {columns}"
  uk: "таблиця {table} — не сортамент такого профілю, що має стовпці {columns}"
parts_overlap:
  en: "part {n} overlaps another, so some of the area would count twice"
  ru: "часть {n} накладывается на другую, и часть площади была бы учтена дважды"
  uk: "частина {n} накладається на іншу, і частину площі було б враховано двічі"
hole_outside:
  en: "the hole, part {n}, does not lie wholly within the material"
  ru: "отверстие (часть {n}) не лежит целиком в материале"
  uk: "отвір (частина {n}) не лежить цілком у матеріалі"
no_area:
  en: "the section has no area"
  ru: "площадь сечения равна нулю"
  uk: "площа перерізу дорівнює нулю"

# The solution of a structure.
reactions: {en: Reactions, ru: Реакции опор, uk: Реакції опор}
reactions_and_bars: {en: Reactions and forces in the bars, ru: Реакции опор и усилия в стержнях, uk: Реакції опор і зусилля в стрижнях}
all_N: {en: Axial forces, ru: Продольные силы, uk: Поздовжні сили}
all_Q: {en: Shear forces, ru: Поперечные силы, uk: Поперечні сили}
all_M: {en: Bending moments, ru: Изгибающие моменты, uk: Згинальні моменти}
N: {en: Axial force, ru: Продольная сила, uk: Поздовжня сила}
Q: {en: Shear force, ru: Поперечная сила, uk: Поперечна сила}
M: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}
check: {en: Check, ru: Проверка, uk: Перевірка}
whole: {en: The whole structure, ru: Вся конструкция, uk: Уся конструкція}
part: {en: "Part ${points}$", ru: "Часть ${points}$", uk: "Частина ${points}$"}
joint: {en: "Joint ${points}$", ru: "Узел ${points}$", uk: "Вузол ${points}$"}
length: {en: "Length of ${member}$", ru: "Длина стержня ${member}$", uk: "Довжина стрижня ${member}$"}
reaction:
  en: "Reaction of support ${point}$"
  ru: "Реакция опоры ${point}$"
  uk: "Реакція опори ${point}$"
reaction_x:
  en: "Reaction of support ${point}$ along $x$"
  ru: "Реакция опоры ${point}$ по оси $x$"
  uk: "Реакція опори ${point}$ по осі $x$"
reaction_y:
  en: "Reaction of support ${point}$ along $y$"
  ru: "Реакция опоры ${point}$ по оси $y$"
  uk: "Реакція опори ${point}$ по осі $y$"
reaction_couple:
  en: "Reaction couple at ${point}$"
  ru: "Реактивный момент заделки ${point}$"
  uk: "Реактивний момент опори ${point}$"
bar_force:
  en: "Force in bar ${member}$"
  ru: "Усилие в стержне ${member}$"
  uk: "Зусилля в стрижні ${member}$"
hinge_X:
  en: "Force of hinge ${point}$ on ${member}$, along $x$"
  ru: "Реакция шарнира ${point}$ на участок ${member}$ по оси $x$"
  uk: "Реакція шарніра ${point}$ на ділянку ${member}$ по осі $x$"
hinge_Y:
  en: "Force of hinge ${point}$ on ${member}$, along $y$"
  ru: "Реакция шарнира ${point}$ на участок ${member}$ по оси $y$"
  uk: "Реакція шарніра ${point}$ на ділянку ${member}$ по осі $y$"
cut_X:
  en: "Force on ${member}$ in the cut at ${point}$, along $x$"
  ru: "Сила в разрезе ${point}$, действующая на участок ${member}$ по оси $x$"
  uk: "Сила в розрізі ${point}$, що діє на ділянку ${member}$ по осі $x$"
cut_Y:
  en: "Force on ${member}$ in the cut at ${point}$, along $y$"
  ru: "Сила в разрезе ${point}$, действующая на участок ${member}$ по оси $y$"
  uk: "Сила в розрізі ${point}$, що діє на ділянку ${member}$ по осі $y$"
cut_M:
  en: "Couple on ${member}$ in the cut at ${point}$"
  ru: "Момент в разрезе ${point}$, действующий на участок ${member}$"
  uk: "Момент у розрізі ${point}$, що діє на ділянку ${member}$"
primary_system:
  en: "The degree of indeterminacy is {n}. Take {unknowns} as redundant; the displacements are Mohr's integrals over what is left."
  ru: "Степень статической неопределимости равна {n}. Лишние неизвестные: {unknowns}; перемещения в основной системе найдены по интегралу Мора."
  uk: "Ступінь статичної невизначеності дорівнює {n}. Зайві невідомі: {unknowns}; переміщення в основній системі знайдено за інтегралом Мора."
shift_by_loads:
  en: "Displacement along ${along}$ under the loads"
  ru: "Перемещение по направлению ${along}$ от нагрузки"
  uk: "Переміщення за напрямом ${along}$ від навантаження"
shift_by_unit:
  en: "Displacement along ${along}$ under ${cause} = 1$"
  ru: "Перемещение по направлению ${along}$ от ${cause} = 1$"
  uk: "Переміщення за напрямом ${along}$ від ${cause} = 1$"
along: {en: "{force} along ${member}$", ru: "{force} на участке ${member}$", uk: "{force} на ділянці ${member}$"}
at: {en: "{force} at ${point}$", ru: "{force} в сечении ${point}$", uk: "{force} у перерізі ${point}$"}
left:
  en: "{force} just left of ${point}$"
  ru: "{force} слева от сечения ${point}$"
  uk: "{force} ліворуч від перерізу ${point}$"
right:
  en: "{force} just right of ${point}$"
  ru: "{force} справа от сечения ${point}$"
  uk: "{force} праворуч від перерізу ${point}$"
end_of:
  en: "{force} in ${member}$ at ${point}$"
  ru: "{force} на участке ${member}$ у точки ${point}$"
  uk: "{force} на ділянці ${member}$ біля точки ${point}$"
there: {en: "{force} in that section", ru: "{force} в этом сечении", uk: "{force} у цьому перерізі"}
mark_left: {en: "{symbol}^l", ru: "{symbol}^{{л}}", uk: "{symbol}^{{л}}"}
mark_right: {en: "{symbol}^r", ru: "{symbol}^{{п}}", uk: "{symbol}^{{п}}"}
left_mark: {en: l, ru: л, uk: л}
right_mark: {en: r, ru: п, uk: п}
peak_mark: {en: '\text{{ext}}', ru: экстр, uk: екстр}
at_left_end:
  en: "{force} at the left end of part {n}"
  ru: "{force} у левого конца участка {n}"
  uk: "{force} біля лівого кінця ділянки {n}"
at_right_end:
  en: "{force} at the right end of part {n}"
  ru: "{force} у правого конца участка {n}"
  uk: "{force} біля правого кінця ділянки {n}"
shape_of:
  en: "Shape of ${symbol}$ on stretch ${member}$"
  ru: "Вид эпюры ${symbol}$ на участке ${member}$"
  uk: "Вигляд епюри ${symbol}$ на ділянці ${member}$"
peak_of:
  en: "Extremum of ${symbol}$ within ${member}$"
  ru: "Экстремум ${symbol}$ внутри участка ${member}$"
  uk: "Екстремум ${symbol}$ усередині ділянки ${member}$"
from_left:
  en: Take the part to the left of the section.
  ru: Рассмотрите часть слева от сечения.
  uk: Розгляньте частину ліворуч від перерізу.
from_right:
  en: Take the part to the right of the section.
  ru: Рассмотрите часть справа от сечения.
  uk: Розгляньте частину праворуч від перерізу.
from_side:
  en: "Take the part on the side of ${point}$."
  ru: "Рассмотрите часть со стороны точки ${point}$."
  uk: "Розгляньте частину з боку точки ${point}$."
sign_of_N: {en: Tension is positive., ru: Растяжение положительно., uk: Розтяг додатний.}
sign_of_Q:
  en: Positive if it turns the cut-off part clockwise.
  ru: Положительна, если вращает отсечённую часть по часовой стрелке.
  uk: Додатна, якщо обертає відсічену частину за годинниковою стрілкою.
sign_of_couple:
  en: Positive anticlockwise.
  ru: Положителен против часовой стрелки.
  uk: Додатний проти годинникової стрілки.
sign_right: {en: Positive to the right., ru: Положительна вправо., uk: Додатна праворуч.}
sign_up: {en: Positive upwards., ru: Положительна вверх., uk: Додатна вгору.}
sign_left: {en: Positive to the left., ru: Положительна влево., uk: Додатна ліворуч.}
sign_down: {en: Positive downwards., ru: Положительна вниз., uk: Додатна вниз.}
sign_along:
  en: "Positive at {angle}° anticlockwise from the $x$ axis, which points right."
  ru: "Положительна под углом {angle}° против часовой стрелки от оси $x$, направленной вправо."
  uk: "Додатна під кутом {angle}° проти годинникової стрілки від осі $x$, спрямованої праворуч."
stretches_below:
  en: "Positive if it stretches the lower fibres of ${member}$."
  ru: "Положителен, если растянуты нижние волокна участка ${member}$."
  uk: "Додатний, якщо розтягнуто нижні волокна ділянки ${member}$."
stretches_above:
  en: "Positive if it stretches the upper fibres of ${member}$."
  ru: "Положителен, если растянуты верхние волокна участка ${member}$."
  uk: "Додатний, якщо розтягнуто верхні волокна ділянки ${member}$."
stretches_left:
  en: "Positive if it stretches the left fibres of ${member}$."
  ru: "Положителен, если растянуты левые волокна участка ${member}$."
  uk: "Додатний, якщо розтягнуто ліві волокна ділянки ${member}$."
stretches_right:
  en: "Positive if it stretches the right fibres of ${member}$."
  ru: "Положителен, если растянуты правые волокна участка ${member}$."
  uk: "Додатний, якщо розтягнуто праві волокна ділянки ${member}$."
zero_shear:
  en: "Distance from ${point}$ to the section where $Q = 0$"
  ru: "Расстояние от точки ${point}$ до сечения, где $Q = 0$"
  uk: "Відстань від точки ${point}$ до перерізу, де $Q = 0$"
zero_load:
  en: "Distance from ${point}$ to the section where the load changes its sign"
  ru: "Расстояние от точки ${point}$ до сечения, где нагрузка меняет знак"
  uk: "Відстань від точки ${point}$ до перерізу, де навантаження змінює знак"
largest_N:
  en: Largest axial force, as a magnitude
  ru: Наибольшая продольная сила (по модулю, без знака)
  uk: Найбільша поздовжня сила (за модулем, без знака)
largest_Q:
  en: Largest shear force, as a magnitude
  ru: Наибольшая поперечная сила (по модулю, без знака)
  uk: Найбільша поперечна сила (за модулем, без знака)
largest_M:
  en: Largest bending moment, as a magnitude
  ru: Наибольший изгибающий момент (по модулю, без знака)
  uk: Найбільший згинальний момент (за модулем, без знака)

# The solution of a section.
of_part: {en: "Part {n}: {shape}", ru: "Часть {n}: {shape}", uk: "Частина {n}: {shape}"}
of_hole: {en: "Part {n}: {shape}, cut out", ru: "Часть {n}: {shape} (вырез)", uk: "Частина {n}: {shape} (виріз)"}
rectangle: {en: rectangle, ru: прямоугольник, uk: прямокутник}
triangle: {en: triangle, ru: треугольник, uk: трикутник}
circle: {en: circle, ru: круг, uk: круг}
half_circle: {en: half-circle, ru: полукруг, uk: півкруг}
ibeam: {en: I-beam, ru: двутавр, uk: двотавр}
channel: {en: channel, ru: швеллер, uk: швелер}
angle: {en: angle, ru: уголок, uk: кутик}
centroid: {en: Centroid, ru: Центр тяжести, uk: Центр ваги}
central_moments: {en: Moments of inertia, ru: Моменты инерции, uk: Моменти інерції}
width: {en: Width, ru: Ширина, uk: Ширина}
height: {en: Height, ru: Высота, uk: Висота}
diameter: {en: Diameter, ru: Диаметр, uk: Діаметр}
area: {en: Area, ru: Площадь, uk: Площа}
centroid_x: {en: Abscissa of the centroid, ru: Абсцисса центра тяжести, uk: Абсциса центра ваги}
centroid_y: {en: Ordinate of the centroid, ru: Ордината центра тяжести, uk: Ордината центра ваги}
inertia_x:
  en: Moment of inertia about the horizontal central axis
  ru: Момент инерции относительно горизонтальной центральной оси
  uk: Момент інерції відносно горизонтальної центральної осі
inertia_y:
  en: Moment of inertia about the vertical central axis
  ru: Момент инерции относительно вертикальной центральной оси
  uk: Момент інерції відносно вертикальної центральної осі
inertia_xy: {en: Product of inertia, ru: Центробежный момент инерции, uk: Відцентровий момент інерції}
principal_angle: {en: Angle of the principal axes, ru: Угол поворота главных осей, uk: Кут повороту головних осей}
principal_range:
  en: From −45° to 45°, positive anticlockwise.
  ru: От −45° до 45°, положителен против часовой стрелки.
  uk: Від −45° до 45°, додатний проти годинникової стрілки.
inertia_max: {en: Greater principal moment, ru: Наибольший главный момент инерции, uk: Найбільший головний момент інерції}
inertia_min: {en: Lesser principal moment, ru: Наименьший главный момент инерции, uk: Найменший головний момент інерції}
