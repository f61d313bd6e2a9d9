export const trails = [
  { name: 'Heather Ridge', grade: 'Moderate', km: 14, climb: 620, done: 100 },
  { name: 'Old Mill Loop', grade: 'Easy', km: 6, climb: 90, done: 100 },
  { name: 'Three Tarns', grade: 'Hard', km: 23, climb: 1340, done: 65 },
  { name: 'Larch Valley', grade: 'Easy', km: 9, climb: 210, done: 40 },
  { name: 'North Scramble', grade: 'Hard', km: 11, climb: 980, done: 20 },
  { name: 'Coast Path', grade: 'Moderate', km: 18, climb: 450, done: 10 },
]
