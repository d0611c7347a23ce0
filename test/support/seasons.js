// An invented exchange round, kept as an office keeps it. One faculty and groups of one, so the order is that of the grades.

export const STUDENTS = [
  ["Exchange applications, spring"],
  [],
  ["Student no.", "Name", "Faculty", "GPA", "1st choice", "2nd choice", "Status"],
  ["0071", "Ada Example", "Law", 3.9, "Thule", "Lemuria", ""],
  ["0072", "Bo Example", "law ", 3.7, "thule", "Lemuria", ""],
  ["0073", "Cy Example", "Law", 3.5, "Lemuria", "Oz", ""],
  ["0074", "Di Example", "Law", 3.3, "Thule", "Oz", ""],
  ["0075", "Ed Example", "Law", 3.1, "Oz", "", ""],
];
export const PARTNERS = [
  ["Partner", "Places"],
  ["Thule", 1],
  ["Lemuria", 1],
  ["Oz", 1],
  ["Atlantis", 1],
];
export const OFFICE = { Roster: STUDENTS, Partners: PARTNERS, Seats: [["Capacity"], [1], [1], [1], [1], [9]] };
export const FIRST_OFFERS = { "0071": "Thule", "0072": "Lemuria", "0073": "Oz" };

export const offersIn = (rows) =>
  Object.fromEntries(rows.filter(({ Offer }) => Offer).map(({ ID, Offer }) => [ID, Offer]));
