opens_after_deadline:
  en: "the work must open before its deadline"
  ru: "работа должна открыться раньше срока сдачи"
  uk: "робота має відкритися раніше за термін здачі"
late_needs_penalty:
  en: "give the late penalty too, if only 0"
  ru: "укажите и штраф за опоздание, хотя бы 0"
  uk: "укажіть і штраф за запізнення, хоча б 0"
late_before_deadline:
  en: "late hand-ins must end after the deadline"
  ru: "приём с опозданием должен заканчиваться позже срока сдачи"
  uk: "прийом із запізненням має закінчуватися пізніше за термін здачі"
form_is_fixed:
  en: "the form cannot change once answers have come"
  ru: "ответы уже поступили, поэтому форму изменить нельзя"
  uk: "відповіді вже надійшли, тому форму змінити не можна"
first_counts:
  en: "only the first hand-in counts in this class, so a new one would change nothing. Let the last or the best count, and then return the work"
  ru: "в этой группе засчитывается только первая сдача, и новая ничего не изменит. Выберите в правилах сдачи последний или лучший результат, а затем верните работу"
  uk: "у цій групі зараховується лише перша здача, і нова нічого не змінить. Виберіть у правилах здачі останній або найкращий результат, а потім поверніть роботу"
return_in_past:
  en: "the time to revise the work has already passed"
  ru: "указанный срок доработки уже прошёл"
  uk: "указаний термін доопрацювання вже минув"
no_draft:
  en: "no draft was left at the deadline"
  ru: "черновика, не сданного в срок, нет"
  uk: "чернетки, не зданої вчасно, немає"
draft_changed:
  en: "the student has changed the draft since you opened it. Look at it again"
  ru: "студент изменил черновик после того, как вы его открыли. Посмотрите ещё раз"
  uk: "студент змінив чернетку після того, як ви її відкрили. Перегляньте ще раз"
nobody_ticked:
  en: "tick the students in the table"
  ru: "отметьте студентов в таблице"
  uk: "позначте студентів у таблиці"
nothing_to_give:
  en: "give a new deadline or a number of attempts"
  ru: "укажите новый срок или число попыток"
  uk: "укажіть новий термін або кількість спроб"
no_longer:
  en: "an extension must end after the class’s deadline, and the class must have one"
  ru: "продлить можно только на время позже общего срока сдачи, и он должен быть задан"
  uk: "продовжити можна лише на час, пізніший за спільний термін здачі, і його має бути задано"
came_late:
  en: "record book {record_book}: handed in on {time}, after the deadline, so new answers carry the late penalty. An extension lifts it"
  ru: "зачётная книжка {record_book}: сдано {time}, после срока, поэтому с новых ответов снимается штраф. Продление срока его отменит"
  uk: "залікова книжка {record_book}: здано {time}, після терміну, тому з нових відповідей знімається штраф. Подовження терміну його скасує"
