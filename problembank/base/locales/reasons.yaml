status_correct:
  en: "correct"
  ru: "верно"
  uk: "правильно"
status_follow_through:
  en: "carried forward"
  ru: "с учётом прежней ошибки"
  uk: "з урахуванням попередньої помилки"
status_wrong:
  en: "wrong"
  ru: "неверно"
  uk: "неправильно"
status_missing:
  en: "no answer"
  ru: "нет ответа"
  uk: "немає відповіді"
status_unreadable:
  en: "unreadable"
  ru: "не прочитано"
  uk: "не прочитано"
correct:
  en: "Correct."
  ru: "Верно."
  uk: "Правильно."
follow_through:
  en: "Right, given your own earlier answers."
  ru: "Верно вычислено из ваших предыдущих ответов."
  uk: "Правильно обчислено з ваших попередніх відповідей."
wrong:
  en: "Wrong."
  ru: "Неверно."
  uk: "Неправильно."
missing:
  en: "No answer."
  ru: "Нет ответа."
  uk: "Немає відповіді."
unreadable:
  en: "The answer cannot be read."
  ru: "Ответ не удалось прочитать."
  uk: "Відповідь не вдалося прочитати."
unreadable_because:
  en: "Cannot be read: {cause}"
  ru: "Не удалось прочитать: {cause}"
  uk: "Не вдалося прочитати: {cause}"
default_used:
  en: "Left blank, so the default value was taken."
  ru: "Поле пустое, поэтому принято значение по умолчанию."
  uk: "Поле порожнє, тому прийнято типове значення."
not_needed:
  en: "With your choices this step is not needed."
  ru: "При вашем выборе этот шаг не нужен."
  uk: "За вашого вибору цей крок не потрібен."
wrong_value:
  en: "The value does not follow from the data or from your earlier answers."
  ru: "Значение не следует ни из данных, ни из ваших предыдущих ответов."
  uk: "Значення не випливає ні з даних, ні з ваших попередніх відповідей."
imprecise:
  en: "Close, but outside the tolerance: check the calculation, and do not round coarsely on the way."
  ru: "Близко, но вне допуска: проверьте вычисления и не округляйте грубо промежуточные значения."
  uk: "Близько, але поза допуском: перевірте обчислення й не округлюйте грубо проміжні значення."
sign:
  en: "The size is right, but the sign is wrong."
  ru: "Числовое значение верно, но знак неверный."
  uk: "Числове значення правильне, але знак неправильний."
power_of_ten:
  en: "Out by a power of ten: check the decimal point and unit prefixes."
  ru: "Ошибка в порядке числа: проверьте запятую и приставки единиц."
  uk: "Помилка в порядку числа: перевірте кому та префікси одиниць."
wrong_dimension:
  en: "The unit belongs to another kind of quantity."
  ru: "Единица относится к другой физической величине."
  uk: "Одиниця належить до іншої фізичної величини."
rpm_for_rad_s:
  en: "Revolutions per minute and radians per second are mixed up."
  ru: "Перепутаны обороты в минуту и радианы в секунду."
  uk: "Переплутано оберти за хвилину та радіани за секунду."
degrees_for_radians:
  en: "Degrees and radians are mixed up."
  ru: "Перепутаны градусы и радианы."
  uk: "Переплутано градуси та радіани."
radius_for_diameter:
  en: "It looks as if radius and diameter are mixed up."
  ru: "Похоже, перепутаны радиус и диаметр."
  uk: "Схоже, переплутано радіус і діаметр."
not_standard:
  en: "This is not a member of the required series."
  ru: "Такого значения нет в требуемом ряду."
  uk: "Такого значення немає в потрібному ряді."
not_listed:
  en: "This designation is not in the table or list."
  ru: "Такого обозначения нет в таблице или списке."
  uk: "Такого позначення немає в таблиці чи списку."
rounded_wrong_way:
  en: "Rounded the wrong way."
  ru: "Округлено не в ту сторону."
  uk: "Округлено не в той бік."
too_weak:
  en: "Too small: it does not meet the requirement."
  ru: "Слишком мало: требование не выполняется."
  uk: "Замало: вимога не виконується."
too_large:
  en: "Needlessly large: a smaller one will do."
  ru: "Взято с лишним запасом: подойдёт меньшее."
  uk: "Узято із зайвим запасом: підійде менше."
unsuitable:
  en: "This item does not suit the conditions."
  ru: "Этот вариант не подходит по условиям."
  uk: "Цей варіант не відповідає умовам."
out_of_range:
  en: "Outside what may be chosen."
  ru: "Выходит за пределы допустимого выбора."
  uk: "Виходить за межі допустимого вибору."
wrong_conclusion:
  en: "The conclusion does not follow from the numbers."
  ru: "Вывод не следует из полученных чисел."
  uk: "Висновок не випливає з отриманих чисел."
cannot_follow:
  en: "An earlier answer is zero, impossible or beyond the tables, so nothing can be worked out from it."
  ru: "Один из предыдущих ответов нулевой, невозможный или выходит за таблицы, и считать от него нельзя."
  uk: "Одна з попередніх відповідей нульова, неможлива або виходить за таблиці, і рахувати від неї не можна."
known_mistake:
  en: "A known wrong formula."
  ru: "Известная ошибка в формуле."
  uk: "Відома помилка у формулі."
other_variant:
  en: "The answers fit another variant."
  ru: "Ответы соответствуют другому варианту."
  uk: "Відповіді відповідають іншому варіанту."
resembles_other_variant:
  en: "One slip makes a problem's answers equal to another variant's; worth a look."
  ru: "Из-за одной ошибки ответы задачи совпали с другим вариантом; стоит посмотреть."
  uk: "Через одну помилку відповіді задачі збіглися з іншим варіантом; варто переглянути."
dictated:
  en: "The question gave this value."
  ru: "Это значение задано в вопросе."
  uk: "Це значення задано в питанні."
design_fails:
  en: "The conclusion is right, but then the design has to be revised."
  ru: "Вывод верен, но тогда конструкцию нужно пересмотреть."
  uk: "Висновок правильний, але тоді конструкцію треба переглянути."
impossible:
  en: "This quantity cannot have such a value."
  ru: "Такого значения у этой величины быть не может."
  uk: "Такого значення ця величина мати не може."
not_interpolated:
  en: "This is the table's value at a neighbouring row: interpolate between the rows."
  ru: "Взято значение из соседней строки таблицы, а нужно интерполировать между строками."
  uk: "Узято значення із сусіднього рядка таблиці, а потрібно інтерполювати між рядками."
wrong_option:
  en: "This is not the right choice of options."
  ru: "Ответ выбран неверно."
  uk: "Відповідь вибрано неправильно."
mirrored:
  en: "The whole diagram is mirrored: see the rule of signs. This counts as one mistake."
  ru: "Вся эпюра зеркально отражена: проверьте правило знаков. Это считается одной ошибкой."
  uk: "Усю епюру дзеркально відбито: перевірте правило знаків. Це вважається однією помилкою."
missing_jump:
  en: "The diagram lacks a jump. It jumps under a concentrated force or couple, and a stress also at a change of section."
  ru: "На эпюре пропущен скачок. Он возникает под сосредоточенной силой или моментом, а у напряжений — и там, где меняется сечение."
  uk: "На епюрі пропущено стрибок. Він виникає під зосередженою силою чи моментом, а в напружень — і там, де змінюється переріз."
false_jump:
  en: "The diagram jumps here, though nothing makes it."
  ru: "На эпюре скачок, хотя причины для него в этом сечении нет."
  uk: "На епюрі стрибок, хоча причини для нього в цьому перерізі немає."
wrong_shape:
  en: "The diagram has another shape on this stretch: see what load acts there."
  ru: "На этом участке эпюра имеет другой вид: посмотрите, какая нагрузка на нём действует."
  uk: "На цій ділянці епюра має інший вигляд: подивіться, яке навантаження на ній діє."
wrong_bulge:
  en: "The parabola bulges the wrong way."
  ru: "Выпуклость параболы направлена не в ту сторону."
  uk: "Опуклість параболи спрямована не в той бік."
missed_extremum:
  en: "An extremum is missed. M, for one, has it where Q passes through zero."
  ru: "Пропущен экстремум. Так, у эпюры M он там, где Q проходит через ноль."
  uk: "Пропущено екстремум. Так, в епюри M він там, де Q проходить через нуль."
false_extremum:
  en: "There is no extremum between the ends of this stretch."
  ru: "Между концами этого участка экстремума нет."
  uk: "Між кінцями цієї ділянки екстремуму немає."
