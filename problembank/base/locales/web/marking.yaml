# The terms
handing_in: {en: "Handing in", ru: "Приём ответов", uk: "Прийом відповідей"}
opens_at: {en: "Opens at", ru: "Открыть работу", uk: "Відкрити роботу"}
opens_at_hint:
  en: "Until then the links show no problem. Blank: at once."
  ru: "До этого времени задачи по ссылкам не видны. Пусто — сразу."
  uk: "До цього часу задач за посиланнями не видно. Порожньо — одразу."
from_time: {en: "from {time}", ru: "с {time}", uk: "з {time}"}
late_penalty: {en: "Late penalty, %", ru: "Штраф за опоздание, %", uk: "Штраф за запізнення, %"}
late_penalty_hint:
  en: "Taken off each answer that comes after the deadline: by the link, from Moodle, or in a table with times. Blank: the links refuse late answers."
  ru: "Снимается с каждого ответа, сданного после срока: по ссылке, в Moodle или в таблице со временем сдачи. Пусто — после срока по ссылке не принимать."
  uk: "Знімається з кожної відповіді, зданої після терміну: за посиланням, у Moodle чи в таблиці з часом здачі. Порожньо — після терміну за посиланням не приймати."
late_until: {en: "Take late answers until", ru: "Принимать с опозданием до", uk: "Приймати із запізненням до"}
late_until_hint:
  en: "Solutions are not shown before that. Blank: no end."
  ru: "До этого времени решения не показываются. Пусто — без ограничения."
  uk: "До цього часу розв’язки не показуються. Порожньо — без обмеження."
form_is_free:
  en: "The form can change until the first answers come. The work is then reissued with the same data."
  ru: "Форму можно изменить, пока не поступили ответы. Работа будет выдана заново с теми же данными."
  uk: "Форму можна змінити, доки не надійшли відповіді. Роботу буде видано наново з тими самими даними."
form_is_fixed:
  en: "The form cannot change: answers have come in this one, and another would mark them wrongly."
  ru: "Форму уже нельзя изменить: ответы поступили в этой форме, и в другой они были бы проверены неверно."
  uk: "Форму вже не можна змінити: відповіді надійшли в цій формі, і в іншій їх було б перевірено неправильно."
form_change_warning:
  en: "The work will be reissued in the other form, with the same data and links. Sheets and answer forms that you have handed out will no longer fit: give out new ones. Students should check their drafts."
  ru: "Работа будет выдана заново в другой форме, с теми же данными и ссылками. Уже розданные листы и бланки перестанут подходить: раздайте новые. Студентам нужно проверить черновики."
  uk: "Роботу буде видано наново в іншій формі, з тими самими даними й посиланнями. Уже роздані аркуші та бланки перестануть підходити: роздайте нові. Студентам треба перевірити чернетки."
passing_rules: {en: "Passing", ru: "Зачёт", uk: "Залік"}
each_problem:
  en: "Least for each problem, %"
  ru: "Минимум за задачу, %"
  uk: "Мінімум за задачу, %"
each_problem_hint:
  en: "0: only the total matters."
  ru: "0 — важен только общий балл."
  uk: "0 — важливий лише загальний бал."
tolerance: {en: "Tolerance, %", ru: "Допуск, %", uk: "Допуск, %"}
tolerance_hint:
  en: "Blank: 2 %. A problem or a step that has its own keeps it."
  ru: "Пусто — 2 %. Собственный допуск задачи или шага сохраняется."
  uk: "Порожньо — 2 %. Власний допуск задачі або кроку зберігається."
revising_rules: {en: "Sending back", ru: "Возврат на доработку", uk: "Повернення на доопрацювання"}
revise: {en: "Work that makes the pass mark", ru: "Работу, набравшую порог", uk: "Роботу, що набрала поріг"}
revise_yes: {en: "may be sent back", ru: "возвращать, если…", uk: "повертати, якщо…"}
revise_no: {en: "always passes", ru: "всегда засчитывать", uk: "завжди зараховувати"}
problem_under: {en: "A problem is under, %", ru: "Балл за задачу ниже, %", uk: "Бал за задачу нижчий за, %"}
broken_design:
  en: "The design fails a condition"
  ru: "Конструкция не проходит проверку"
  uk: "Конструкція не проходить перевірку"
broken_design_yes: {en: "send back", ru: "возвращать", uk: "повертати"}
broken_design_no: {en: "only remark on it", ru: "только замечание", uk: "лише зауваження"}
spoiled_problems:
  en: "Problems with a wrong result exceed, %"
  ru: "Задач с неверным результатом больше, %"
  uk: "Задач із неправильним результатом понад, %"
result_off_by:
  en: "A result is wrong if off by over, %"
  ru: "Результат неверен при отклонении свыше, %"
  uk: "Результат неправильний за відхилення понад, %"
grading_scale: {en: "Grading scale", ru: "Шкала оценок", uk: "Шкала оцінок"}
scale_is_shared:
  en: "This is the mark sheet’s scale. It holds for all your groups that have this work."
  ru: "Это шкала зачётной ведомости. Она общая для всех ваших групп с этой работой."
  uk: "Це шкала залікової відомості. Вона спільна для всіх ваших груп із цією роботою."
shown_before_saving:
  en: "If any marks would move, you will see them first."
  ru: "Если чьи-то оценки изменятся, вы сначала увидите их список."
  uk: "Якщо чиїсь оцінки зміняться, ви спершу побачите їх список."
marks_would_move:
  en: "Students whose marks would move: {n}."
  ru: "Студентов, у которых изменится оценка: {n}."
  uk: "Студентів, у яких зміниться оцінка: {n}."
no_marks_move:
  en: "Nobody’s marks would move."
  ru: "Ничьи оценки не изменятся."
  uk: "Нічиї оцінки не зміняться."
saved_nobody_moved:
  en: "Saved. Nobody’s marks have moved."
  ru: "Сохранено. Ничьи оценки не изменились."
  uk: "Збережено. Нічиї оцінки не змінилися."
keep_terms: {en: "Leave as it was", ru: "Оставить как было", uk: "Залишити як було"}

# The grid
filter_by_state: {en: "Whom to show", ru: "Кого показать", uk: "Кого показати"}
everybody: {en: "all", ru: "все", uk: "усі"}
state_waiting: {en: "waits for you", ru: "ждёт вашего решения", uk: "чекає на ваше рішення"}
state_revise: {en: "to be revised", ru: "на доработку", uk: "на доопрацювання"}
state_fail: {en: "not passed", ru: "не зачтено", uk: "не зараховано"}
state_not_started: {en: "nothing yet", ru: "ответов нет", uk: "відповідей немає"}
state_in_progress: {en: "in progress", ru: "в работе", uk: "у роботі"}
state_pass: {en: "passed", ru: "зачтено", uk: "зараховано"}
name_or_number: {en: "Name or record book", ru: "Фамилия или зачётка", uk: "Прізвище або залікова"}
nobody_matches: {en: "There are no such students.", ru: "Таких студентов нет.", uk: "Таких студентів немає."}
left_draft:
  en: "a draft was not handed in"
  ru: "остался несданный черновик"
  uk: "залишилася нездана чернетка"
was_redone: {en: "handed in again", ru: "сдано после доработки", uk: "здано після доопрацювання"}
by_your_verdict: {en: "by your verdict", ru: "по вашему решению", uk: "за вашим рішенням"}
late_by: {en: "late: −{share}", ru: "опоздание: −{share}", uk: "запізнення: −{share}"}
extended_to: {en: "extended to {time}", ru: "продлено до {time}", uk: "продовжено до {time}"}
more_attempts: {en: "attempts: +{n}", ru: "попыток: +{n}", uk: "спроб: +{n}"}
extend_ticked:
  en: "An extension for the ticked students"
  ru: "Продление для отмеченных студентов"
  uk: "Продовження терміну для позначених студентів"
extension_lifts:
  en: "Answers up to then carry no late penalty."
  ru: "С ответов, сданных до этого времени, штраф не снимается."
  uk: "З відповідей, зданих до цього часу, штраф не знімається."
blank_keeps:
  en: "A blank field changes nothing."
  ru: "Пустое поле ничего не меняет."
  uk: "Порожнє поле нічого не змінює."
give_extension: {en: "Extend", ru: "Продлить", uk: "Продовжити"}
clear_extension: {en: "Take the extension back", ru: "Отменить продление", uk: "Скасувати продовження"}
extensions_given:
  en: "The extension is given. Students: {n}."
  ru: "Продление сохранено. Студентов: {n}."
  uk: "Продовження збережено. Студентів: {n}."
extensions_cleared:
  en: "The extension is taken back. Students: {n}."
  ru: "Продление отменено. Студентов: {n}."
  uk: "Продовження скасовано. Студентів: {n}."
who_made_it: {en: "Who made it ({n})", ru: "Кто так ошибся ({n})", uk: "Хто так помилився ({n})"}

# One student, for the teacher
work_comment:
  en: "Your comment on the whole work, for the student and the review"
  ru: "Замечание ко всей работе: для студента и для рецензии"
  uk: "Зауваження до всієї роботи: для студента та для рецензії"
problem_comment:
  en: "Your comment on problem {n}, for the student"
  ru: "Замечание к задаче {n}: его увидит студент"
  uk: "Зауваження до задачі {n}: його побачить студент"
verdict_and_comment:
  en: "Your verdict and comment"
  ru: "Ваше решение и замечание"
  uk: "Ваше рішення та зауваження"
your_verdict: {en: "Your verdict", ru: "Ваше решение", uk: "Ваше рішення"}
rule_pass: {en: "Pass", ru: "Зачесть", uk: "Зарахувати"}
rule_fail: {en: "Fail", ru: "Не зачесть", uk: "Не зарахувати"}
rule_revise: {en: "Return to be revised", ru: "Вернуть на доработку", uk: "Повернути на доопрацювання"}
leave_to_rules: {en: "Leave it to the rules", ru: "Снять моё решение", uk: "Зняти моє рішення"}
return_until: {en: "Time to revise, until", ru: "Срок доработки", uk: "Термін доопрацювання"}
redone_since:
  en: "You returned this, and the student has handed it in again. It is marked by the rules until you decide."
  ru: "Вы вернули это на доработку, и студент сдал заново. Пока вы не решите иначе, результат определяется по правилам."
  uk: "Ви повернули це на доопрацювання, і студент здав наново. Доки ви не вирішите інакше, результат визначається за правилами."
drafted_at:
  en: "Last changed {time}, before the deadline."
  ru: "Изменён {time}, до срока сдачи."
  uk: "Змінено {time}, до терміну здачі."
drafted_late:
  en: "Last changed {time}, after the deadline."
  ru: "Изменён {time}, уже после срока сдачи."
  uk: "Змінено {time}, уже після терміну здачі."
accept_draft: {en: "Accept the draft", ru: "Принять черновик", uk: "Прийняти чернетку"}
accept_draft_hint:
  en: "It becomes a hand-in with no penalty; declined, a withdrawn one. Either can be reversed."
  ru: "Принятый черновик станет сдачей без штрафа, непринятый — отозванной сдачей. Решение можно изменить."
  uk: "Прийнята чернетка стане здачею без штрафу, неприйнята — відкликаною здачею. Рішення можна змінити."
decline_draft: {en: "Do not accept it", ru: "Не принимать", uk: "Не приймати"}
from_draft: {en: "from the draft", ru: "из черновика", uk: "з чернетки"}

# The student's page
opens_on:
  en: "The work opens at {time}."
  ru: "Работа откроется {time}."
  uk: "Робота відкриється {time}."
late_costs:
  en: "An answer handed in after the deadline loses {share} of its credit."
  ru: "Ответ, сданный после срока, теряет {share} своего балла."
  uk: "Відповідь, здана після терміну, втрачає {share} свого бала."
late_taken_until:
  en: "Such answers are taken until {time}."
  ru: "Такие ответы принимаются до {time}."
  uk: "Такі відповіді приймаються до {time}."
draft_was_left:
  en: "Your draft was not handed in by the deadline. It is kept: your teacher sees it and may accept it."
  ru: "Черновик не был сдан в срок. Он сохранён: преподаватель видит его и может принять."
  uk: "Чернетку не було здано вчасно. Її збережено: викладач бачить її та може прийняти."
draft_not_sent: {en: "draft, not handed in", ru: "черновик, не сдан", uk: "чернетка, не здано"}
work_returned:
  en: "The work is returned to you: correct it and hand it in again."
  ru: "Работа возвращена вам: исправьте её и сдайте заново."
  uk: "Роботу повернуто вам: виправте її та здайте наново."
problems_returned:
  en: "Correct and hand in again the returned problems: {places}."
  ru: "Исправьте и сдайте заново возвращённые задачи: {places}."
  uk: "Виправте та здайте наново повернуті задачі: {places}."
return_ends: {en: "You have until {time}.", ru: "Срок — до {time}.", uk: "Термін — до {time}."}
may_hand_in_again:
  en: "You may hand it in once more."
  ru: "Можно сдать ещё раз."
  uk: "Можна здати ще раз."
solution_later:
  en: "The solution will be shown once everybody’s time is over."
  ru: "Решение откроется, когда срок закончится у всех."
  uk: "Розв’язок відкриється, коли термін закінчиться в усіх."
how_to_answer: {en: "How to answer", ru: "Как отвечать", uk: "Як відповідати"}
to_answers: {en: "To the answers", ru: "К ответам", uk: "До відповідей"}
steps_on_the_way: {en: "Steps on the way: {n}", ru: "Промежуточные шаги: {n}", uk: "Проміжні кроки: {n}"}
all_keys: {en: "±Ab", ru: "±Аб", uk: "±Аб"}
all_keys_hint:
  en: "The full keyboard, with the minus and letters"
  ru: "Полная клавиатура, с минусом и буквами"
  uk: "Повна клавіатура, з мінусом і літерами"
return_is_free: {en: "There is no penalty for that.", ru: "Штрафа за это нет.", uk: "Штрафу за це немає."}
