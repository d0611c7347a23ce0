// A round of drand's quicknet, and a roster that needs a lottery.
export const SIGNATURE_1000 =
  "b44679b9a59af2ec876b1a6b1ad52ea9b1615fc3982b19576350f93447cb1125e342b73a8dd2bacbe47e4b6b63ed5e39";
export const SEED_1000 = "fe290beca10872ef2fb164d2aa4442de4566183ec51c56ff3cd603d930e54fdd";
export const ROUND_1000 = JSON.stringify({ round: 1000, randomness: SEED_1000, signature: SIGNATURE_1000 });

export const TIED = {
  Roster: [
    ["ID", "Faculty", "Rank"],
    ...["Law", "Arts", "Music"].flatMap((faculty) => [1, 2].map((rank) => [`${faculty[0]}0${rank}`, faculty, rank])),
  ],
  Seats: [["Capacity"], [2], [2]],
};
