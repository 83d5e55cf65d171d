import { folded } from "./cells";
import type { Field } from "./person";

// Where a file has two headings of one field, the one that comes earlier here is used.
const HEADINGS: Partial<Record<Field, string>> = {
  name: `full name, student name, student's name, display name, sortable name, name and surname,
    last name first name, first name last name, last first, surname first name,
    nome completo, nome do aluno, nome do estudante, nombre completo, nombre y apellidos,
    apellidos y nombre, apellidos y nombres, apellidos nombre, nombre del alumno, nom complet,
    nom et prénom, nom prénom, prénom nom, vollständiger name, name vorname, nome e cognome,
    cognome e nome, nominativo, volledige naam, imię i nazwisko, nazwisko i imię, ad soyad,
    adı soyadı, họ và tên, họ tên, фио, ονοματεπώνυμο, 姓名, 氏名, 名前, 성명, الاسم الكامل,
    name, names, nome, nombre, nombres, nom, naam, namn, navn, nimi, név, nume, nama, 이름, الاسم, שם,
    student, learner, participant, aluno, aluna, estudante, alumno, estudiante, étudiant, élève,
    studente, studierende, teilnehmer, öğrenci, студент`,
  given: `first name, first names, given name, given names, forename, forenames, student first name,
    legal first name, first, given, fname, primeiro nome, nome próprio, primer nombre, prénom,
    prénoms, vorname, voornaam, förnamn, fornavn, etunimi, imię, křestní jméno, jméno, keresztnév,
    prenume, ad, adı, имя, ім'я, όνομα, 名, 名字, الاسم الأول, שם פרטי, preferred first name`,
  family: `last name, surname, family name, student last name, legal last name, last, family, lname,
    apelido, apelidos, sobrenome, último nome, apellidos, apellido, cognoms, nom de famille,
    nachname, familienname, cognome, achternaam, efternamn, efternavn, etternavn, sukunimi,
    nazwisko, příjmení, priezvisko, vezetéknév, soyad, soyadı, фамилия, прізвище, επώνυμο, επίθετο,
    姓, 姓氏, 성, اسم العائلة, שם משפחה`,
  email: `university email, school email, campus email, institutional email, student email, email,
    email address, emails, mail, e-mail-adresse, endereço de email, correio eletrónico, correo,
    correo electrónico, dirección de correo, courriel, adresse de courriel, adresse email,
    adresse mail, indirizzo email, e-mailadres, e-post, e-postadress, sähköposti, adres e-mail,
    e-posta, почта, электронная почта, адрес электронной почты, 邮箱, 电子邮件, メールアドレス, 이메일`,
  username: `sis login id, username, login, login id, login name, net id, user, uniqname, logon,
    nome de utilizador, nome de usuário, utilizador, usuário, nombre de usuario, nom d'utilisateur,
    identifiant, benutzername, anmeldename, nome utente, gebruikersnaam, användarnamn, brugernavn,
    brukernavn, käyttäjätunnus, nazwa użytkownika, kullanıcı adı, логин, 用户名, ユーザ名, user id`,
  studentId: `sis user id, org defined id, student id, student number, student no, student id number,
    id number, id no, sis id, sid, university id, campus id, banner id, emplid, uin, uid,
    matriculation number, matric no, registration number, reg no, roll number, roll no,
    número de aluno, número do aluno, número de estudante, nº de aluno, nº aluno, n aluno,
    número mecanográfico, número de identificação, matrícula, número de matrícula, ra,
    número de id, número de estudiante, número de identificación, nia, legajo, carné,
    numéro d'étudiant, numéro étudiant, nº étudiant, n étudiant, numéro d'identification, matricule,
    matrikelnummer, matrikelnr, matrikel, id-nummer, matricola, codice identificativo,
    studentnummer, studentennummer, studienummer, opiskelijanumero, numer albumu, nr albumu,
    numer indeksu, nr indeksu, numer id, öğrenci no, öğrenci numarası, индивидуальный номер,
    学号, 學號, 学籍番号, 학번, id, número, nº, number, nummer, código`,
  section: `section, sections, section name, section number, class section, course section, sec,
    lab section, recitation, tutorial, tutorial group, turma, turno, seção, secção, sección, sezione,
    abschnitt, sectie, şube, group, groups, grupo, grupos, groupe, groupes, gruppe, gruppen,
    übungsgruppe, gruppo, groep, grupp, grupa, ryhmä, skupina, группа, 班级, クラス, 분반, class, classe,
    klasse, klas`,
  role: "role, roles, course role, papel, rol, rolle, ruolo",
};

export interface Heading {
  field: Field;
  /** Lower is better. */
  rank: number;
}

const BY_WORD = new Map(
  Object.entries(HEADINGS).flatMap(([field, words]) =>
    words.split(",").map((word, rank) => [folded(word), { field: field as Field, rank }] as const),
  ),
);

/** What a column's heading says that it holds. A note in brackets is passed over. */
export function headingOf(cell: string): Heading | undefined {
  if (cell.length > 80) return undefined;
  // "Student #" is a number, and "Group (4411)" is a Canvas assignment.
  const words = cell.replace(/ ?#$/, " number");
  return BY_WORD.get(folded(words)) ?? BY_WORD.get(folded(words.replace(/\(\D*\)/g, "")));
}
