gradescope:
  en: "In Gradescope, create a programming assignment with 100 autograder points, and upload this file under Configure Autograder."
  ru: "Создайте в Gradescope задание типа Programming Assignment со 100 баллами за автопроверку и загрузите этот файл в разделе Configure Autograder."
free_choice:
  en: "Without --roster or --variant, each student is graded on the variant that their submission.yaml names."
  ru: "Без --roster и --variant каждый студент проверяется на том варианте, который указан в его submission.yaml."
not_listed:
  en: "Your Gradescope account was not found on the roster, so the variant may not be the one that you were given. Please tell your instructor."
  ru: "Вашей учётной записи Gradescope нет в списке группы, поэтому вариант может отличаться от выданного. Сообщите об этом преподавателю."
for_review:
  en: "This score is provisional. If nothing above tells you what to fix, ask your instructor to look at the work."
  ru: "Это предварительная оценка. Если выше не сказано, что исправить, попросите преподавателя посмотреть работу."
