/** Baker's percentages: the flour is always 100. */
export const breads = {
  Country: { Flour: 100, Water: 72, Starter: 20, Salt: 2 },
  Focaccia: { Flour: 100, Water: 80, Starter: 15, Oil: 6, Salt: 2.2 },
  Pizza: { Flour: 100, Water: 63, Starter: 10, Oil: 2, Salt: 2.8 },
}
