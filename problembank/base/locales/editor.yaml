not_stored:
  en: "the store does not hold the problem {id} in the version that the work names"
  ru: "в базе нет задачи {id} в той версии, которая указана в работе"
  uk: "у базі немає задачі {id} у тій версії, яку вказано в роботі"
too_slow:
  en: "solving the problem {id} took more than {seconds} s, so nothing was issued. Simplify it, or issue it without personal numbers"
  ru: "решение задачи {id} заняло больше {seconds} с, поэтому ничего не выдано. Упростите задачу или выдайте её без индивидуальных данных"
  uk: "розв’язання задачі {id} тривало понад {seconds} с, тому нічого не видано. Спростіть задачу або видайте її без індивідуальних даних"
