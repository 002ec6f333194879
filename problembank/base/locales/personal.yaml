shared:
  en: "problem {problem}: students who share their data: {n} ({names}). Personal numbers would give each their own; add --personal"
  ru: "задача {problem}: студентов с совпадающими данными — {n} ({names}). Совпадения устранят индивидуальные данные; добавьте --personal"
  uk: "задача {problem}: студентів з однаковими даними — {n} ({names}). Збіги усунуть індивідуальні дані; додайте --personal"
shared_in_many:
  en: "some students share their data (in brackets, how many): {problems}. Personal numbers would give each their own; add --personal"
  ru: "у части студентов данные совпадают (в скобках — у скольких): {problems}. Совпадения устранят индивидуальные данные; добавьте --personal"
  uk: "у частини студентів дані збігаються (у дужках — у скількох): {problems}. Збіги усунуть індивідуальні дані; додайте --personal"
exhausted:
  en: "in {problems} there are too few different sets of numbers, so some students have their variant's own; in a problem of yours, list what may vary under “personal:”"
  ru: "в задачах {problems} разных наборов данных не хватило, поэтому часть студентов получила данные своего варианта; в своей задаче перечислите в «personal:», что можно менять"
  uk: "у задачах {problems} різних наборів даних забракло, тому частина студентів отримала дані свого варіанта; у власній задачі перелічіть у «personal:», що можна змінювати"
crowded:
  en: "in {problems} all have different numbers, but some students' results are within tolerance of a classmate's or the guide's"
  ru: "в задачах {problems} данные у всех разные, но у части студентов результаты в пределах допуска совпадают с чужими или с результатами по пособию"
  uk: "у задачах {problems} дані в усіх різні, але в частини студентів результати в межах допуску збігаються з чужими або з результатами за посібником"
no_sheet:
  en: "this work has personal numbers, and this student was never issued a sheet; check the record-book number, or issue one"
  ru: "работа выдаётся с индивидуальными данными, а этому студенту лист не выдавался; проверьте номер зачётной книжки или выдайте лист"
  uk: "робота видається з індивідуальними даними, а цьому студентові аркуш не видавали; перевірте номер залікової книжки або видайте аркуш"
was_personal:
  en: "group {group} was given this work with personal numbers; add --reissue to change that"
  ru: "группе {group} работа выдана с индивидуальными данными; чтобы изменить это, добавьте --reissue"
  uk: "групі {group} роботу видано з індивідуальними даними; щоб змінити це, додайте --reissue"
was_common:
  en: "group {group} was given this work without personal numbers; add --reissue to change that"
  ru: "группе {group} работа выдана без индивидуальных данных; чтобы изменить это, добавьте --reissue"
  uk: "групі {group} роботу видано без індивідуальних даних; щоб змінити це, додайте --reissue"
not_a_number:
  en: "“personal” names {name}, which is named twice or is no number among the givens and constants"
  ru: "в «personal» имя {name} повторяется или не является числом из given или constants"
  uk: "у «personal» ім’я {name} повторюється або не є числом із given чи constants"
