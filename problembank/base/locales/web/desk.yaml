click_for_password:
  en: "Forgot the password or the login? On Windows, double-click “New password” beside “Start”, or in the folder with your records. Or run"
  ru: "Забыли пароль или логин? В Windows дважды щёлкните «New password» рядом со «Start» или в папке с вашими данными. Или выполните"
  uk: "Забули пароль або логін? У Windows двічі клацніть «New password» поруч зі «Start» або в папці з вашими даними. Або виконайте"
click_for_class:
  en: "The desk takes connections from this computer alone, so students cannot open their links. To let them in, double-click “Start for the class” in the program's folder, or run"
  ru: "Кабинет принимает подключения только с этого компьютера, поэтому студенты не смогут открыть ссылки. Чтобы открыть доступ, дважды щёлкните «Start for the class» в папке программы или выполните"
  uk: "Кабінет приймає підключення лише з цього комп’ютера, тому студенти не зможуть відкрити посилання. Щоб надати доступ, двічі клацніть «Start for the class» у папці програми або виконайте"
